/** A parity-check matrix as it is stored: for each check, its columns in rising order. */
export interface SparseMatrix {
  form: 'sparse'
  columns: number
  rows: number[][]
}

/** One circulant of a block row. Row i has its one in column (i + shift) mod size. */
export type Circulant = [blockColumn: number, shift: number]

/** A quasi-cyclic matrix as it is stored: for each block row, its circulants in rising order. */
export interface QuasiCyclicMatrix {
  form: 'quasi-cyclic'
  /** The side of a circulant, Z. */
  size: number
  blockColumns: number
  blockRows: Circulant[][]
}

export type ParityMatrix = SparseMatrix | QuasiCyclicMatrix

/** Lists of neighbours, end to end: those of node v are `to[start[v]]` up to `to[start[v + 1]]`. */
export interface Adjacency {
  start: Int32Array
  to: Int32Array
}

/** A matrix laid out for algorithms, by row and by column. Every list is in rising order. */
export interface TannerGraph {
  rows: number
  columns: number
  byRow: Adjacency
  byColumn: Adjacency
}

export function matrixSize(matrix: ParityMatrix): { rows: number; columns: number; edges: number } {
  const lists = matrix.form === 'sparse' ? matrix.rows : matrix.blockRows
  const entries = lists.reduce((sum, list) => sum + list.length, 0)
  if (matrix.form === 'sparse')
    return { rows: lists.length, columns: matrix.columns, edges: entries }
  const { size, blockColumns } = matrix
  return { rows: lists.length * size, columns: blockColumns * size, edges: entries * size }
}

export function neighbours({ start, to }: Adjacency, node: number): Int32Array {
  return to.subarray(start[node], start[node + 1])
}

export function degree({ start }: Adjacency, node: number): number {
  return start[node + 1] - start[node]
}

/** The same edges, listed from their other ends, of which there are `count`. */
export function transpose(lists: Adjacency, count: number): Adjacency {
  const start = new Int32Array(count + 1)
  for (const node of lists.to) start[node + 1]++
  for (let node = 0; node < count; node++) start[node + 1] += start[node]
  const next = start.slice()
  const to = new Int32Array(lists.to.length)
  for (let node = 0; node + 1 < lists.start.length; node++) {
    for (let edge = lists.start[node]; edge < lists.start[node + 1]; edge++) {
      to[next[lists.to[edge]]++] = node
    }
  }
  return { start, to }
}

export function tannerGraph(matrix: ParityMatrix): TannerGraph {
  const { rows, columns, edges } = matrixSize(matrix)
  const start = new Int32Array(rows + 1)
  const to = new Int32Array(edges)
  for (let row = 0, edge = 0; row < rows; row++) {
    if (matrix.form === 'sparse') {
      for (const column of matrix.rows[row]) to[edge++] = column
    } else {
      const { size, blockRows } = matrix
      for (const [blockColumn, shift] of blockRows[Math.floor(row / size)]) {
        to[edge++] = blockColumn * size + ((row + shift) % size)
      }
    }
    start[row + 1] = edge
  }
  const byColumn = transpose({ start, to }, columns)
  return { rows, columns, byRow: transpose(byColumn, rows), byColumn }
}

export function sparseMatrix({ rows, columns, byRow }: TannerGraph): SparseMatrix {
  const lists = Array.from({ length: rows }, (_, row) => Array.from(neighbours(byRow, row)))
  return { form: 'sparse', columns, rows: lists }
}
