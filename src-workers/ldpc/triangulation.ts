/**
 * Brings a sparse matrix into approximately triangular form by permutations alone. Richardson and
 * Urbanke, "Efficient Encoding of Low-Density Parity-Check Codes".
 */
import { degree, type TannerGraph } from './matrix.ts'

export interface Triangulation {
  /** Row `rows[i]` gives column `columns[i]` from free columns and from earlier ones of this list. */
  rows: Int32Array
  columns: Int32Array
  /** The rows that give no column, and so constrain the free ones. */
  gapRows: number[]
  /** The columns that no row gives, in rising order. */
  free: number[]
}

/** Takes the first `freeCount` columns as free, and frees the heaviest others wherever it is stuck. */
export function triangulate(
  { rows, columns, byRow, byColumn }: TannerGraph,
  freeCount: number,
): Triangulation {
  const unknowns = Int32Array.from({ length: rows }, (_, row) => degree(byRow, row))
  const known = new Uint8Array(columns)
  const solved = new Uint8Array(columns)
  const used = new Uint8Array(rows)
  /** Rows by their number of unknowns. An entry whose row has moved on is skipped. */
  const buckets: number[][] = []
  let lightest = 1

  function file(row: number): void {
    if (unknowns[row] === 0) return
    ;(buckets[unknowns[row]] ??= []).push(row)
    lightest = Math.min(lightest, unknowns[row])
  }

  function settle(column: number): void {
    known[column] = 1
    for (let edge = byColumn.start[column]; edge < byColumn.start[column + 1]; edge++) {
      unknowns[byColumn.to[edge]]--
      file(byColumn.to[edge])
    }
  }

  for (let row = 0; row < rows; row++) file(row)
  for (let column = 0; column < freeCount; column++) settle(column)
  const order = { rows: new Int32Array(rows), columns: new Int32Array(rows), length: 0 }
  while (lightest < buckets.length) {
    const row = buckets[lightest]?.pop()
    if (row === undefined) lightest++
    if (row === undefined || unknowns[row] !== lightest) continue
    let pivot = -1
    for (let edge = byRow.start[row]; edge < byRow.start[row + 1]; edge++) {
      const column = byRow.to[edge]
      if (known[column]) continue
      if (pivot < 0 || degree(byColumn, column) <= degree(byColumn, pivot)) pivot = column
      settle(column)
    }
    used[row] = solved[pivot] = 1
    order.rows[order.length] = row
    order.columns[order.length++] = pivot
  }
  const without = (taken: Uint8Array) => [...taken.keys()].filter((index) => !taken[index])
  return {
    rows: order.rows.subarray(0, order.length),
    columns: order.columns.subarray(0, order.length),
    gapRows: without(used).filter((row) => degree(byRow, row) > 0),
    free: without(solved),
  }
}
