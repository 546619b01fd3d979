/**
 * The parity part of E²RC codes. Kim, Ramamoorthy and McLaughlin, "The Design of
 * Efficiently-Encodable Rate-Compatible LDPC Codes", section III.
 */
import { range } from '../../core/arithmetic.ts'
import { degree, neighbours, type TannerGraph } from '../matrix.ts'

/** The k-step recoverable columns, for one k. Column j has its ones in rows first + j and first + j + span. */
export interface Group {
  first: number
  size: number
  span: number
}

/** γ(k) = floor((M - S(k-1)) / 2), with the last group cut short where there are fewer columns. */
export function e2rcGroups(rows: number, degreeTwoColumns = rows - 1): Group[] {
  const groups: Group[] = []
  for (let first = 0; first < degreeTwoColumns;) {
    const span = Math.floor((rows - first) / 2)
    const size = Math.min(span, degreeTwoColumns - first)
    groups.push({ first, size, span })
    first += size
  }
  return groups
}

/** The rows of each column of T, and with M - 1 of those, of the degree-1 column that completes H2. */
export function e2rcColumns(rows: number, degreeTwoColumns = rows - 1): number[][] {
  const columns = e2rcGroups(rows, degreeTwoColumns).flatMap(({ first, size, span }) =>
    range(size).map((at) => [first + at, first + at + span]),
  )
  return degreeTwoColumns === rows - 1 ? [...columns, [rows - 1]] : columns
}

export interface E2rcStructure {
  /** Where T begins. */
  firstColumn: number
  degreeTwoColumns: number
  groups: Group[]
  /** Whether H2 is [L | T], with fewer than M - 1 columns in T. */
  lowRate: boolean
}

/** The structure is read from the matrix itself, so it survives any file format. */
export function recogniseE2rc({ rows, columns, byColumn }: TannerGraph): E2rcStructure | null {
  const lowRate = degree(byColumn, columns - 1) === 2
  const degreeTwoColumns = lowRate ? byColumn.to[byColumn.start[columns - 1]] + 1 : rows - 1
  const firstColumn = columns - (lowRate ? degreeTwoColumns : rows)
  if (columns <= rows || degreeTwoColumns < 2 || (lowRate && degreeTwoColumns >= rows - 1))
    return null
  const matches = e2rcColumns(rows, degreeTwoColumns).every(
    (wanted, at) => neighbours(byColumn, firstColumn + at).join() === wanted.join(),
  )
  return matches
    ? { firstColumn, degreeTwoColumns, lowRate, groups: e2rcGroups(rows, degreeTwoColumns) }
    : null
}
