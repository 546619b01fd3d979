import type { ParityMatrix } from './matrix.ts'

/** The data of an `ldpc` item. */
export interface LdpcCode {
  matrix: ParityMatrix
  /** The columns that are never sent, in rising order. */
  punctured: number[]
  /** Further columns, in the order in which they are punctured to raise the rate. */
  puncturingOrder?: number[]
}
