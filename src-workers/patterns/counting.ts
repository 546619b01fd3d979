/**
 * Classes of tables under a common shift in time, counted by Pólya's theorem. Bégin, "On the
 * Enumeration of Perforation Patterns for Punctured Convolutional Codes". The group is cyclic, of
 * the order of the common period. A shift by d splits a row of period p into gcd(d, p) cycles.
 */
import { gcd, lcm, range, sum } from '../core/arithmetic.ts'

/** The tables whose ones, each counted with the worth of its row, add up to `total`. */
export interface TableSpace {
  periods: number[]
  worths: number[]
  total: number
}

export const spaceOfWeight = (periods: number[], kept: number): TableSpace => ({
  periods,
  worths: periods.map(() => 1),
  total: kept,
})

function divisors(value: number): number[] {
  const small = range(Math.floor(Math.sqrt(value)))
    .map((at) => at + 1)
    .filter((divisor) => value % divisor === 0)
  return [...new Set([...small, ...small.map((divisor) => value / divisor).reverse()])]
}

function totient(value: number): number {
  const primes = divisors(value).filter((divisor) => divisor > 1 && divisors(divisor).length === 2)
  return primes.reduce((count, prime) => (count / prime) * (prime - 1), value)
}

export function binomials(count: number): bigint[] {
  const row = [1n]
  for (let chosen = 1; chosen <= count; chosen++)
    row.push((row[chosen - 1] * BigInt(count - chosen + 1)) / BigInt(chosen))
  return row
}

/** For each kind of shift: how many there are, and the length and number of its cycles in each row. */
function shiftKinds(periods: number[]) {
  const order = lcm(periods)
  return divisors(order)
    .reverse()
    .map((shift) => ({
      count: totient(order / shift),
      rows: periods.map((period) => ({
        length: period / gcd(shift, period),
        cycles: gcd(shift, period),
      })),
    }))
}

/** The product of (1 + z^step)^count over the factors, up to z^most. */
function expand(factors: { step: number; count: number }[], most: number): Map<number, bigint> {
  let product = new Map([[0, 1n]])
  for (const [step, alike] of Map.groupBy(factors, (factor) => factor.step)) {
    const next = new Map<number, bigint>()
    for (const [chosen, ways] of binomials(sum(alike.map(({ count }) => count))).entries()) {
      for (const [power, before] of product) {
        const raised = power + chosen * step
        if (raised <= most) next.set(raised, (next.get(raised) ?? 0n) + before * ways)
      }
    }
    product = next
  }
  return product
}

/** The number of classes for each total up to that of the space. */
function classesByTotal({ periods, worths, total }: TableSpace): (total: number) => bigint {
  const terms = shiftKinds(periods).map(({ count, rows }) => ({
    count: BigInt(count),
    fixed: expand(
      rows.map(({ length, cycles }, row) => ({ step: length * worths[row], count: cycles })),
      total,
    ),
  }))
  return (wanted) =>
    terms.reduce((all, { count, fixed }) => all + count * (fixed.get(wanted) ?? 0n), 0n) /
    BigInt(lcm(periods))
}

export const countClasses = (space: TableSpace): bigint => classesByTotal(space)(space.total)

/** The number of classes with 0, 1, 2, ... ones. */
export function inventory(periods: number[]): bigint[] {
  return range(sum(periods) + 1).map(classesByTotal(spaceOfWeight(periods, sum(periods))))
}

/** On the columns where the periods are equal, as in the paper, and else on the single bits. */
export function cycleIndex(periods: number[]): string {
  const equal = periods.every((period) => period === periods[0])
  const terms = shiftKinds(equal ? [periods[0]] : periods).map(({ count, rows }) => {
    const factors = [...Map.groupBy(rows, ({ length }) => length)].map(([length, alike]) => {
      const power = sum(alike.map(({ cycles }) => cycles))
      return power === 1 ? `x${length}` : `x${length}^${power}`
    })
    return [...(count === 1 ? [] : [count]), ...factors].join(' ')
  })
  return `(${terms.join(' + ')}) / ${lcm(periods)}`
}

/** The paper's (28), rounded up: as if every class had the full period. */
export function lowerBound(periods: number[], kept: number): bigint {
  const order = BigInt(lcm(periods))
  return ((binomials(sum(periods))[kept] ?? 0n) + order - 1n) / order
}
