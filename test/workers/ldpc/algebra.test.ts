import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Random } from '../../../src-workers/core/random.ts'
import { CycleFinder } from '../../../src-workers/ldpc/cycles.ts'
import { LdpcEncoder } from '../../../src-workers/ldpc/encoder.ts'
import { sparseMatrix, tannerGraph } from '../../../src-workers/ldpc/matrix.ts'
import { anyMatrix, anyQuasiCyclic, matrixOf, randomRegularMatrix } from '../../support/codes.ts'

function plainRank({ rows }) {
  const basis = []
  for (const row of rows) {
    const bits = row.reduce((all, column) => all | (1n << BigInt(column)), 0n)
    const rest = basis.reduce((left, pivot) => ((left ^ pivot) < left ? left ^ pivot : left), bits)
    if (rest !== 0n) basis.push(rest)
  }
  return basis.length
}

/** Cycles through so many columns, by trying every closed path. */
function plainCycles({ rows }, columnCount) {
  const extend = (columns, used) => {
    const open = [...rows.keys()].filter(
      (row) => !used.includes(row) && rows[row].includes(columns.at(-1)),
    )
    if (columns.length === columnCount)
      return open.filter((row) => rows[row].includes(columns[0])).length
    const steps = open.flatMap((row) =>
      rows[row]
        .filter((next) => next > columns[0] && !columns.includes(next))
        .map((next) => [next, row]),
    )
    return steps.reduce((sum, [next, row]) => sum + extend([...columns, next], [...used, row]), 0)
  }
  return [...new Set(rows.flat())].reduce((sum, column) => sum + extend([column], []), 0) / 2
}

function expectEncodes(matrix, information) {
  const encoder = new LdpcEncoder(tannerGraph(matrix), information)
  const random = new Random(1)
  const bits = Array.from(encoder.informationPositions, () => random.below(2 ** 31))
  const words = encoder.encode(bits)
  expect(encoder.rank).toBe(plainRank(matrix))
  expect(Array.from(encoder.informationPositions, (column) => words[column])).toEqual(bits)
  expect(
    matrix.rows.filter((row) => row.reduce((sum, column) => sum ^ words[column], 0) !== 0),
  ).toEqual([])
  return encoder
}

test('any matrix has the rank of plain elimination, and encodes', () => {
  fc.assert(
    fc.property(
      anyMatrix,
      fc.constantFrom('front', 'heaviest'),
      (matrix, information) => void expectEncodes(matrix, information),
    ),
    { numRuns: 300 },
  )
})

test('k is n - rank, not n - m', () => {
  expect([...expectEncodes(matrixOf('110/011/101')).informationPositions]).toHaveLength(1)
})

test('a matrix whose last columns are singular encodes, with its information elsewhere', () => {
  expect([...expectEncodes(matrixOf('1011/0111')).informationPositions]).not.toEqual([0, 1])
})

test('a gap that takes several stages is closed', () => {
  const left = randomRegularMatrix(600)
  const right = randomRegularMatrix(600, 2).rows.map((row) => row.map((column) => column + 600))
  expectEncodes({
    form: 'sparse',
    columns: 1200,
    rows: [...left.rows, ...right, ...left.rows.slice(0, 40)],
  })
})

test('girth and cycle counts are those of plain enumeration, with and without the circulant symmetry', () => {
  const light = anyMatrix.map((matrix) => ({
    ...matrix,
    rows: matrix.rows.slice(0, 14).map((row) => row.slice(0, 3)),
  }))
  fc.assert(
    fc.property(fc.oneof(light, anyQuasiCyclic), (matrix) => {
      const sparse = sparseMatrix(tannerGraph(matrix))
      const finder = new CycleFinder(matrix)
      const shortest = [2, 3, 4, 5].find((columns) => plainCycles(sparse, columns) > 0)
      if (!shortest) return (finder.girth() ?? Infinity) > 10
      expect(finder.shortCycles()).toEqual(
        [shortest, shortest + 1].map((columns) => ({
          length: 2 * columns,
          count: plainCycles(sparse, columns),
        })),
      )
    }),
    { numRuns: 150 },
  )
})

test('a long chain has no cycle, and a long ring has one', () => {
  const rows = Array.from({ length: 49_999 }, (_, row) => [row, row + 1])
  expect(new CycleFinder({ form: 'sparse', columns: 50_000, rows }).girth()).toBe(null)
  expect(
    new CycleFinder({ form: 'sparse', columns: 50_000, rows: [...rows, [0, 49_999]] }).girth(),
  ).toBe(100_000)
})
