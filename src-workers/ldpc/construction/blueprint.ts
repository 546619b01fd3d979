/** From a degree distribution to whole numbers: the weight of every column and of every row. */
import { range, sum } from '../../core/arithmetic.ts'
import { InputError } from '../../core/errors.ts'
import {
  concentrated,
  designRate,
  nodeCounts,
  nodesPerEdge,
  type Distribution,
} from '../distributions/distribution.ts'
import { e2rcColumns } from '../e2rc/structure.ts'
import { checkMatrixSize } from '../matrix.ts'

export interface Design {
  family: 'e2rc' | 'eira' | 'peg'
  n: number
  k: number
  lambda: Distribution
  /** Default: the two neighbouring weights that the rate calls for. */
  rho?: Distribution
}

export interface Blueprint {
  /** The weights of the columns that PEG places, heaviest first. */
  grown: number[]
  /** The rows of each column of the structured parity part, which comes last. */
  fixed: number[][]
  rowTargets: number[]
  /** The distribution that those targets follow as closely as they can. */
  rho: Distribution
}

/** How far, as a share of the rows, the degree-2 columns may be from what the family needs. */
const DEGREE_TWO_SLACK = 0.05
const RATE_SLACK = 0.02
/** With fewer, a check would tie one information bit, or none, to its parity bits. */
const LEAST_GROWN_PER_ROW = 2

const repeated = (counts: [number, number][]) =>
  counts.flatMap(([weight, count]) => new Array<number>(count).fill(weight))

function parityPart({ family, n, k, lambda }: Design, degreeTwo: number): number[][] {
  const rows = n - k
  if (family === 'peg') return []
  const excess = degreeTwo - (rows - 1)
  const slack = Math.max(2, DEGREE_TWO_SLACK * rows)
  if (
    excess > slack ||
    (family === 'eira' && -excess > slack) ||
    degreeTwo < 2 ||
    degreeTwo === n
  ) {
    const fraction = ((2 * (rows - 1) * nodesPerEdge(lambda)) / n).toFixed(3)
    const wanted = family === 'eira' ? `${rows - 1}` : `from 2 to ${rows - 1}`
    throw new InputError(
      `This distribution gives ${degreeTwo} degree-2 columns, but with ${rows} rows this family has ${wanted}, and heavier ones besides. ` +
        `Bring the edge fraction of degree 2 to about ${fraction}, or build a PEG code.`,
      { field: 'lambda' },
    )
  }
  if (family === 'e2rc') return e2rcColumns(rows, Math.min(degreeTwo, rows - 1))
  return range(rows).map((row) => (row + 1 < rows ? [row, row + 1] : [row]))
}

/** The rows that are heaviest already get the heaviest targets. Then the sum is made to fit. */
function rowTargetsOf(rho: Distribution, fixed: number[][], rows: number, edges: number): number[] {
  const taken = new Array<number>(rows).fill(0)
  for (const row of fixed.flat()) taken[row]++
  const spare = Math.min(LEAST_GROWN_PER_ROW, Math.floor((edges - sum(taken)) / rows))
  const order = range(rows).sort((left, right) => taken[left] - taken[right])
  const targets = new Array<number>(rows)
  repeated(nodeCounts(rho, rows)).forEach(
    (weight, at) => (targets[order[at]] = Math.max(weight, taken[order[at]] + spare)),
  )
  for (let missing = edges - sum(targets); missing !== 0;) {
    const change = Math.sign(missing)
    const movable = (change > 0 ? order.toReversed() : order).filter(
      (row) => targets[row] + change >= taken[row] + spare,
    )
    const extreme = movable.reduce((best, row) => Math.min(best, change * targets[row]), Infinity)
    for (const row of movable
      .filter((one) => change * targets[one] === extreme)
      .slice(0, Math.abs(missing))) {
      targets[row] += change
      missing -= change
    }
  }
  return targets
}

export function blueprintOf(design: Design): Blueprint {
  const { n, k, lambda } = design
  const rows = n - k
  if (rows < 3) throw new InputError(`With n = ${n}, k can be up to ${n - 3}.`, { field: 'k' })
  const heaviest = lambda[lambda.length - 1][0]
  if (heaviest > rows) {
    throw new InputError(
      `A column of weight ${heaviest} needs as many rows, and there are ${rows}. Lower that degree, or raise n.`,
      { field: 'lambda' },
    )
  }
  const pairRate = design.rho && designRate({ lambda, rho: design.rho })
  const meanRowWeight = n / nodesPerEdge(lambda) / rows
  if (pairRate !== undefined && Math.abs(pairRate - k / n) > RATE_SLACK) {
    throw new InputError(
      `These two distributions have rate ${pairRate.toFixed(3)}, but k / n is ${(k / n).toFixed(3)}. Use a mean row weight of ${meanRowWeight.toFixed(2)}, or leave the rows to be chosen.`,
      { field: 'rho' },
    )
  }
  checkMatrixSize(rows, n, Math.round(meanRowWeight * rows))
  const weights = repeated(nodeCounts(lambda, n)).reverse()
  const fixed = parityPart(design, weights.filter((weight) => weight === 2).length)
  // Degree-2 columns that the parity part has no place for become the heaviest, as in the paper.
  const grown = weights
    .slice(0, n - fixed.length)
    .map((weight) => (fixed.length > 0 && weight === 2 ? heaviest : weight))
  grown.sort((left, right) => right - left)
  const rho = design.rho ?? concentrated(meanRowWeight)
  return {
    grown,
    fixed,
    rho,
    rowTargets: rowTargetsOf(rho, fixed, rows, sum(grown) + fixed.flat().length),
  }
}
