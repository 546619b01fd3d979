/**
 * One table of each class, made directly and in dictionary order, in constant memory. The first row
 * is a necklace. Each later row must be least under the shifts that leave the rows above it alone,
 * which makes it a necklace of blocks. Each is grown bit by bit by the rule of Fredricksen, Kessler
 * and Maiorana: a prefix may not fall below its own longest aperiodic prefix, repeated.
 */
import { gcd, lcm, range, sum } from '../core/arithmetic.ts'
import type { TableSpace } from './counting.ts'
import type { Table } from './table.ts'

/** One of 2^bits shares of a space, which together hold each class once. */
export interface Share {
  bits: number
  index: number
}

/** The table is reused from call to call. Returning false ends the enumeration. */
export type Visit = (table: Table, effectivePeriod: number) => boolean

/** Necklaces begin alike, so shares are told apart by bits that come after this many. */
const SHARE_OFFSET = 6

/** For each row: the totals that it and the rows below can make. */
export function reachableTotals(counts: number[], worths: number[], most: number): Set<number>[] {
  const reachable = [new Set([0])]
  for (let row = counts.length - 1; row >= 0; row--) {
    const totals = new Set<number>()
    for (const below of reachable[0]) {
      for (let ones = 0; ones <= counts[row] && below + ones * worths[row] <= most; ones++)
        totals.add(below + ones * worths[row])
    }
    reachable.unshift(totals)
  }
  return reachable
}

export function enumerateClasses(
  { periods, worths, total }: TableSpace,
  visit: Visit,
  options: { share?: Share; after?: Table } = {},
): void {
  const { share = { bits: 0, index: 0 }, after } = options
  const table = periods.map((period) => range(period).fill(0))
  const reachable = reachableTotals(periods, worths, total)
  const shareStart = Math.min(SHARE_OFFSET, sum(periods) - share.bits)

  function canFinish(row: number, placesLeft: number, missing: number): boolean {
    for (let ones = Math.min(placesLeft, Math.floor(missing / worths[row])); ones >= 0; ones--) {
      if (reachable[row + 1].has(missing - ones * worths[row])) return true
    }
    return false
  }

  /**
   * `step` generates the shifts still in question. `repeat` is the length of the aperiodic prefix, or
   * 0 once the current block has risen above it. `tied` says that all so far equals `after`.
   */
  function grow(
    row: number,
    place: number,
    depth: number,
    missing: number,
    step: number,
    repeat: number,
    tied: boolean,
  ): boolean {
    const bits = table[row]
    const block = gcd(step, bits.length)
    if (repeat === 0 && place > 0 && place % block === 0) repeat = place
    if (place === bits.length) {
      if (place % repeat !== 0) return true
      const kept = lcm([step, repeat])
      return row + 1 < table.length
        ? grow(row + 1, 0, depth, missing, kept, 0, tied)
        : tied || visit(table, kept)
    }
    const echo = repeat > 0 ? bits[place - repeat] : 0
    const floor = tied && after ? after[row][place] : 0
    const shared = depth >= shareStart && depth < shareStart + share.bits
    for (let bit = Math.max(echo, floor); bit <= 1; bit++) {
      if (shared && bit !== Math.floor(share.index / 2 ** (depth - shareStart)) % 2) continue
      const left = missing - bit * worths[row]
      if (!canFinish(row, bits.length - place - 1, left)) continue
      bits[place] = bit
      if (
        !grow(row, place + 1, depth + 1, left, step, bit > echo ? 0 : repeat, tied && bit === floor)
      )
        return false
    }
    return true
  }

  grow(0, 0, 0, total, 1, 0, after !== undefined)
}
