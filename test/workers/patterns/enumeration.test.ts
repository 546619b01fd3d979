import fc from 'fast-check'
import { expect, test } from 'vitest'
import { lcm, range, sum } from '../../../src-workers/core/arithmetic.ts'
import { Random } from '../../../src-workers/core/random.ts'
import { countClasses } from '../../../src-workers/patterns/counting.ts'
import { enumerateClasses } from '../../../src-workers/patterns/enumeration.ts'
import { requireRate } from '../../../src-workers/patterns/rates.ts'
import {
  canonicalText,
  isNested,
  parseSerialTable,
  parseTable,
  sentPerPeriod,
  serialVector,
  tableOf,
  tableText,
  worthsOf,
} from '../../../src-workers/patterns/table.ts'
import { Variations } from '../../../src-workers/patterns/variations.ts'
import { allTables } from '../../twins/convolutional.ts'

const anyPeriods = fc
  .array(fc.integer({ min: 1, max: 6 }), { minLength: 1, maxLength: 4 })
  .filter((periods) => sum(periods) <= 11)

const anySpace = fc.tuple(anyPeriods, fc.boolean(), fc.nat()).map(([periods, byRate, seed]) => {
  const worths = byRate ? worthsOf(periods) : periods.map(() => 1)
  const random = new Random(seed)
  return {
    periods,
    worths,
    total: sum(periods.map((period, row) => worths[row] * random.below(period + 1))),
  }
})

const shiftsOf = (table) =>
  new Set(
    range(lcm(table.map(({ length }) => length))).map((shift) =>
      tableText(table.map((row) => row.map((_, at) => row[(at + shift) % row.length]))),
    ),
  )

function listed(space, options) {
  const found = []
  enumerateClasses(space, (table, period) => found.push([tableText(table), period]) > 0, options)
  return found
}

test('enumeration, counting and brute force agree, effective periods too', () => {
  fc.assert(
    fc.property(anySpace, (space) => {
      const tables = allTables(space.periods).filter(
        (table) => sum(table.map((row, at) => space.worths[at] * sum(row))) === space.total,
      )
      const classes = new Map(
        tables.map(shiftsOf).map((shifts) => [[...shifts].sort()[0], shifts.size]),
      )
      expect(listed(space)).toEqual([...classes].sort())
      expect(countClasses(space)).toBe(BigInt(classes.size))
      expect(new Set(tables.map(canonicalText))).toEqual(new Set(classes.keys()))
    }),
    { numRuns: 150 },
  )
})

test('shares hold each class once, and a listing goes on after any table', () => {
  fc.assert(
    fc.property(anySpace, fc.nat(5), fc.nat(), (space, wanted, place) => {
      const [all, bits] = [listed(space), Math.min(wanted, sum(space.periods))]
      expect(
        range(2 ** bits)
          .flatMap((index) => listed(space, { share: { bits, index } }))
          .sort(),
      ).toEqual(all.toSorted())
      expect(listed(space, { after: tableOf(all[place % all.length][0]) })).toEqual(
        all.slice((place % all.length) + 1),
      )
    }),
  )
})

test('variations are all the nested tables of a rate', () => {
  fc.assert(
    fc.property(anyPeriods, fc.nat(), fc.nat(), (periods, first, second) => {
      const tables = allTables(periods)
      const [base, other] = [first, second].map((at) => tables[at % tables.length])
      const change = sentPerPeriod(other) - sentPerPeriod(base)
      const nested = tables.filter(
        (table) =>
          sentPerPeriod(table) === sentPerPeriod(other) &&
          (isNested(base, table) || isNested(table, base)),
      )
      const [variations, found] = [new Variations(base, change), []]
      variations.forEach((table) => found.push(tableText(table)))
      expect(found.sort()).toEqual(nested.map(tableText))
      expect(variations.count()).toBeCloseTo(nested.length)
      if (found.length > 0) expect(found).toContain(tableText(variations.sample(new Random(1))))
    }),
  )
})

test.each([
  '101/110',
  '1 0 1; 1 1 0',
  '[1 0 1; 1 1 0]',
  '[[1,0,1],[1,1,0]]',
  '101\n110',
  '1,0,1\r\n1,1,0',
  '101 / 110',
  '101;110',
])('%j is a table', (text) => {
  expect(tableText(parseTable(text))).toBe('101/110')
})

test('the serial vector runs column by column', () => {
  expect(serialVector(tableOf('101/110'))).toEqual([1, 1, 0, 1, 1, 0])
  expect(tableText(parseSerialTable('[1;1;0;1;1;0]', 2))).toBe('101/110')
})

test('an impossible rate names the nearest possible ones', () => {
  expect(() => requireRate([3, 4], '5/7')).toThrow('The nearest rates are 12/17 and 3/4.')
  expect(() => requireRate([3, 3], '1/3')).toThrow('The nearest rate is 1/2.')
  expect(requireRate([2, 2], '0.667').total).toBe(3)
})
