export type Cell = string | number | boolean | null

export interface Column {
  /** The heading in CSV. */
  key: string
  label: string
  /** How people see a number: `1.23e-4`, or with so many decimals. Files keep every digit. */
  format?: 'scientific' | number
}

/** Rows of plain values. The terminal, the interface, CSV and the report all show these. */
export interface Table {
  title: string
  columns: Column[]
  rows: Cell[][]
  /** What a reader must know about the rows, such as that a search was not exhaustive. */
  note?: string
}

export function formatCell(cell: Cell, format?: Column['format']): string {
  if (cell === null) return '–'
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no'
  if (typeof cell === 'string') return cell
  if (format === 'scientific') return cell === 0 ? '0' : cell.toExponential(2)
  if (format !== undefined) return cell.toFixed(format)
  return Number.isInteger(cell) ? cell.toLocaleString('en-US') : String(Number(cell.toPrecision(5)))
}

/** Whether a column holds numbers, or counts too large to be anything but text. */
export function isNumeric({ rows }: Table, column: number): boolean {
  const isCount = (cell: Cell) =>
    cell === null || (typeof cell === 'string' && /^(0|[1-9]\d*)$/.test(cell))
  return (
    rows.some((row) => typeof row[column] === 'number') || rows.every((row) => isCount(row[column]))
  )
}
