import { buildMatrix } from '../../src-workers/ldpc/construction/construct.ts'

/** A (3,6)-regular matrix of so many columns. */
export function randomRegularMatrix(columns, seed = 1) {
  return buildMatrix({
    family: 'peg',
    n: columns,
    k: columns / 2,
    lambda: [[3, 1]],
    seed,
    reach: 200,
  })
}

export const ldpcItem = (matrix, punctured = [], name = 'Test code') => ({
  kind: 'ldpc',
  name,
  data: { matrix, punctured },
})

/** From rows of digits: `110/011`. */
export function matrixOf(text) {
  const rows = text
    .split('/')
    .map((row) => [...row].flatMap((bit, column) => (bit === '1' ? [column] : [])))
  return { form: 'sparse', columns: text.split('/')[0].length, rows }
}
