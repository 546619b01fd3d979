import { neighbours, type TannerGraph } from '../matrix.ts'

export interface Recovery {
  /** How many punctured columns come back in step 1, 2, ... of erasure decoding. */
  perStep: number[]
  never: number[]
  /** For each column: 0 if it is sent, its step, or -1 if it never comes back. */
  steps: Int32Array
}

/** Erasure decoding, step by step. `found` hears of each column and the check that gives it. */
export function recover(
  { rows, columns, byRow, byColumn }: TannerGraph,
  punctured: number[],
  found?: (column: number, row: number) => void,
): Recovery {
  const steps = new Int32Array(columns)
  const unknowns = new Int32Array(rows)
  for (const column of punctured) {
    steps[column] = -1
    for (const row of neighbours(byColumn, column)) unknowns[row]++
  }
  const perStep: number[] = []
  for (let ready = [...unknowns.keys()].filter((row) => unknowns[row] === 1); ready.length > 0;) {
    const recovered = ready.flatMap((row) => {
      const column = neighbours(byRow, row).find((one) => steps[one] < 0)
      if (column === undefined) return []
      steps[column] = perStep.length + 1
      found?.(column, row)
      return [column]
    })
    if (recovered.length > 0) perStep.push(recovered.length)
    ready = recovered
      .flatMap((column) => [...neighbours(byColumn, column)])
      .filter((row) => --unknowns[row] === 1)
  }
  return { perStep, never: punctured.filter((column) => steps[column] < 0), steps }
}
