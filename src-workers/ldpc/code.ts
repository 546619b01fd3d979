import { z } from 'zod'
import { ascending } from '../core/arithmetic.ts'
import { isRising, matrixSchema, matrixSize, type ParityMatrix } from './matrix.ts'

/** The data of an `ldpc` item. */
export interface LdpcCode {
  matrix: ParityMatrix
  /** The columns that are never sent, in rising order. */
  punctured: number[]
  /** Further columns, in the order in which they are punctured to raise the rate. */
  puncturingOrder?: number[]
  /** The rates at which that order is meant to be cut. */
  puncturingRates?: number[]
}

const columnList = z.custom<number[]>(Array.isArray)

export const ldpcCodeSchema: z.ZodType<LdpcCode> = z
  .object({
    matrix: matrixSchema,
    punctured: columnList,
    puncturingOrder: columnList.optional(),
    puncturingRates: z.array(z.number().positive().max(1)).optional(),
  })
  .refine(({ matrix, punctured, puncturingOrder = [] }) => {
    const { columns } = matrixSize(matrix)
    const all = [...punctured, ...puncturingOrder]
    return (
      all.length < columns && isRising(punctured, columns) && isRising(all.sort(ascending), columns)
    )
  }, 'punctured columns lie within the matrix, are named once, and leave some to send')
