/** Tables that differ from a given one by sending more bits only, or fewer only. */
import { range } from '../core/arithmetic.ts'
import type { Random } from '../core/random.ts'
import { reachableTotals } from './enumeration.ts'
import { periodsOf, worthsOf, type Table } from './table.ts'

export class Variations {
  private readonly base: Table
  private readonly change: number
  private readonly worths: number[]
  /** For each row, the places that can be flipped. */
  private readonly places: number[][]
  private readonly reachable: Set<number>[]

  /** `change` is in bits sent in the common period, and is negative for fewer. */
  constructor(base: Table, change: number) {
    this.base = base
    this.change = Math.abs(change)
    this.worths = worthsOf(periodsOf(base))
    this.places = base.map((row) =>
      range(row.length).filter((place) => row[place] === Number(change < 0)),
    )
    this.reachable = reachableTotals(periodsOf(this.places), this.worths, this.change)
  }

  private flipCounts(row: number, missing: number): number[] {
    return range(this.places[row].length + 1).filter((flips) =>
      this.reachable[row + 1].has(missing - flips * this.worths[row]),
    )
  }

  /** How many there are, roughly once that is large. */
  count(): number {
    let ways = new Map([[this.change, 1]])
    this.places.forEach(({ length }, row) => {
      const next = new Map<number, number>()
      for (const [missing, before] of ways) {
        for (const flips of this.flipCounts(row, missing)) {
          const choices = range(flips).reduce((all, at) => (all * (length - at)) / (at + 1), 1)
          const left = missing - flips * this.worths[row]
          next.set(left, (next.get(left) ?? 0) + before * choices)
        }
      }
      ways = next
    })
    return ways.get(0) ?? 0
  }

  /** The table is reused from call to call. */
  forEach(visit: (table: Table) => void): void {
    const table = this.base.map((row) => [...row])
    const choose = (row: number, from: number, flips: number, missing: number) => {
      if (flips === 0) return startRow(row + 1, missing)
      for (const [at, place] of this.places[row].entries()) {
        if (at < from || at + flips > this.places[row].length) continue
        table[row][place] ^= 1
        choose(row, at + 1, flips - 1, missing)
        table[row][place] ^= 1
      }
    }
    const startRow = (row: number, missing: number): void => {
      if (row === table.length) return visit(table)
      for (const flips of this.flipCounts(row, missing))
        choose(row, 0, flips, missing - flips * this.worths[row])
    }
    startRow(0, this.change)
  }

  /** There must be at least one. */
  sample(random: Random): Table {
    let missing = this.change
    return this.base.map((bits, row) => {
      const flips = random.pick(this.flipCounts(row, missing))
      missing -= flips * this.worths[row]
      const flipped = new Set(random.shuffle([...this.places[row]]).slice(0, flips))
      return bits.map((bit, place) => bit ^ Number(flipped.has(place)))
    })
  }
}

export const emptyTable = (periods: number[]): Table =>
  periods.map((period) => range(period).fill(0))
