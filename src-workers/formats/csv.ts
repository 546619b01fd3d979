import Papa from 'papaparse'
import { InputError } from '../core/errors.ts'
import { excerpt, parseNumber } from './numbers.ts'

/** What a spreadsheet would run. Numbers are never text here, so a minus sign is left alone. */
const FORMULA = /^\s*[=+\-@]|^[\t\r]/

export function writeCsv(headings: string[], rows: (string | number | boolean | null)[][]): string {
  return `${Papa.unparse([headings, ...rows], { newline: '\n', escapeFormulae: FORMULA })}\n`
}

export interface CsvRecord {
  line: number
  /** By the key of the heading: its letters and digits, in lower case, without a unit of dB. */
  cells: Map<string, string>
}

export const headingKey = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^a-z0-9]/g, '')
    .replace(/db$/, '')

/**
 * The records under the first line whose headings are `wanted`, whatever the separator and whatever
 * stands above it. Undefined where there is no such line near the top.
 */
export function readCsv(
  text: string,
  wanted: (keys: string[]) => boolean,
): CsvRecord[] | undefined {
  const top = text.slice(0, 20_000).split('\n').slice(0, 50)
  for (const [at, line] of top.entries()) {
    for (const delimiter of ['\t', ';', ',', '|', ' ']) {
      const split = (source: string) =>
        Papa.parse<string[]>(delimiter === ' ' ? source.replace(/^ +| +(?= )/gm, '') : source, {
          delimiter,
          newline: '\n',
        }).data
      const keys = (split(line)[0] ?? []).map(headingKey)
      if (!wanted(keys)) continue
      const rows = split(
        text
          .split('\n')
          .slice(at + 1)
          .join('\n'),
      )
      return rows.flatMap((row, index) => {
        const cells = row.map((cell) => cell.trim())
        if (cells.every((cell) => cell === '') || row[0].startsWith('# ')) return []
        if (cells.slice(keys.length).some((cell) => cell !== '')) {
          throw new InputError(`There are more cells than the ${keys.length} headings.`, {
            line: at + index + 2,
          })
        }
        return [
          {
            line: at + index + 2,
            cells: new Map(keys.map((key, column) => [key, cells[column] ?? ''])),
          },
        ]
      })
    }
  }
  return undefined
}

/** The number under the first of `keys` that the record has, or undefined where the cell is empty. */
export function numberCell(
  { line, cells }: CsvRecord,
  keys: string[],
  kind?: 'count',
): number | undefined {
  const text = cells.get(keys.find((key) => cells.has(key)) ?? '\n') ?? ''
  if (/^(-|n\/?a|nan|null)?$/i.test(text)) return undefined
  // A count has no decimals, so whatever stands between groups of three digits marks thousands.
  const grouped = kind === 'count' && /^[1-9]\d{0,2}([,.' ]\d{3})+$/.test(text)
  const value = parseNumber(
    grouped ? text.replace(/\D/g, '') : text.replace(/ *%$/, 'e-2'),
    'decimal',
  )
  if (value !== undefined && (!kind || (Number.isSafeInteger(value) && value >= 0))) return value
  throw new InputError(`"${excerpt(text)}" is not a ${kind ?? 'number'}.`, { line })
}
