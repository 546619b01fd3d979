import { describe, expect, test } from 'vitest'
import {
  countPatterns,
  listPatterns,
  tabulatePatterns,
} from '../../src-workers/patterns/overview.ts'
import begin from '../fixtures/begin-tables.json' with { type: 'json' }

describe('Bégin, On the Enumeration of Perforation Patterns', () => {
  test.each(Object.entries(begin.counts))(
    'the table for %s outputs, corrected',
    (outputs, byPeriod) => {
      const { rows } = tabulatePatterns({ outputs, maxPeriod: '12' })
      for (const [period, counts] of Object.entries(byPeriod)) {
        expect(rows.map((row) => row[period - 1]).filter(Boolean)).toEqual(counts.map(String))
      }
    },
  )

  test.each([
    [
      '2/3',
      [
        '2 2 10 28',
        '4 8 236 2016',
        '6 38 8110 217936',
        '8 232 338140 28225120',
        '10 1552 15511760 4022534528',
        '12 11240 756265484 609153193728',
      ],
    ],
    [
      '3/4',
      [
        '3 5 42 165',
        '6 85 7314 122661',
        '9 2066 1931568 139075410',
        '12 61333 608993010 187904137509',
      ],
    ],
  ])('Tables 5 and 6: rate %s', (rate, rows) => {
    expect(
      tabulatePatterns({ outputs: '4', maxPeriod: '12', rate }).rows.map((row) => row.join(' ')),
    ).toEqual(rows)
  })

  test('Example 1: the cycle index (14) and the inventory (20)', () => {
    const { cycleIndex, inventory } = countPatterns({ outputs: '2', periods: '8' })
    expect(cycleIndex).toBe('(x1^8 + x2^4 + 2 x4^2 + 4 x8) / 8')
    expect(inventory.join(' ')).toBe('1 2 16 70 232 546 1008 1430 1620 1430 1008 546 232 70 16 2 1')
  })

  test('for a prime period the bound (28) is exact only where it does not divide the weight', () => {
    expect(countPatterns({ outputs: '3', periods: '5', kept: '10' })).toMatchObject({
      count: '603',
      lowerBound: '601',
    })
    expect(countPatterns({ outputs: '3', periods: '5', kept: '9' })).toMatchObject({
      count: '1001',
      lowerBound: '1001',
    })
  })

  test('the class of (3) has effective period 2', () => {
    expect(listPatterns({ periods: '4,4', kept: '6', count: 99 })).toContainEqual({
      table: '0101/1111',
      effectivePeriod: 2,
      rate: '2/3',
    })
  })
})
