export interface ThresholdSearch {
  guessDb: number
  /** The first step away from the guess. Steps double until the threshold is enclosed. */
  stepDb: number
  resolutionDb: number
}

const [LOWEST_DB, HIGHEST_DB] = [-10, 15]

/** The middle of the last interval in which success turns to failure. Null if nothing succeeds. */
export function findThreshold(
  succeeds: (ebN0Db: number) => boolean,
  search: ThresholdSearch,
): number | null {
  let [low, high] = [-Infinity, Infinity]
  const probe = (ebN0Db: number) => (succeeds(ebN0Db) ? (high = ebN0Db) : (low = ebN0Db))
  probe(search.guessDb)
  for (let step = search.stepDb; !Number.isFinite(high - low); step *= 2) {
    if (low >= HIGHEST_DB) return null
    if (high <= LOWEST_DB) return high
    probe(low === -Infinity ? Math.max(LOWEST_DB, high - step) : Math.min(HIGHEST_DB, low + step))
  }
  while (high - low > search.resolutionDb * (1 + 1e-9)) probe((low + high) / 2)
  return (low + high) / 2
}
