/** Small matrices written out in full: plain, CSV, MATLAB, Python or LaTeX. */
import { InputError } from '../core/errors.ts'
import type { Writer } from '../core/item-kind.ts'
import { comment, joinLines } from './escape.ts'
import {
  readNumberLines,
  requireWhole,
  requireWidth,
  withoutComments,
  type NumberLines,
} from './number-lines.ts'
import { plainText } from './numbers.ts'

const LATEX_BODY = /\\begin\{(?:array\}\s*\{[^}]{0,999}|[a-zA-Z]{0,9}matrix\*?)\}/

/** The rows of a matrix in a language's own notation, or undefined where there is none. */
function notationRows(text: string): { start: number; rows: string[] } | undefined {
  const latex = LATEX_BODY.exec(text)
  if (latex) {
    const start = latex.index + latex[0].length
    const body = text.slice(start).split('\\end{')[0].replaceAll('\\hline', '')
    return { start, rows: body.replaceAll('&', ' ').split('\\\\') }
  }
  const opening = /\[[[\s]{0,99}-?[\d.]/.exec(text)
  const end = text.lastIndexOf(']')
  if (opening && /^[\s);,]*(dtype.*)?\s*$/.test(text.slice(end + 1, end + 200))) {
    const body = text.slice(opening.index + 1, end)
    if (body.includes('['))
      return { start: opening.index, rows: body.replaceAll('[', ' ').split(']') }
    return { start: opening.index, rows: body.replace(/\.\.\. *\n/g, ' ').split(/;|(?=\n)/) }
  }
  const oneLine = !text.trim().includes('\n') && /\d[ ,]+-?\d[^;]*;|\//.test(text)
  return oneLine ? { start: 0, rows: text.split(/[;/]/) } : undefined
}

/** One row of the matrix on each line, each with the number of the line where it began. */
export function denseLines(given: string): NumberLines {
  const text = withoutComments(plainText(given))
  const spelledOut = (row: string) =>
    row.replace(/^ *0[01]+ *$|^ *1[01]+ *$/, (bits) => [...bits.trim()].join(' '))
  const notation = notationRows(text)
  if (!notation) return readNumberLines(text.split('\n').map(spelledOut).join('\n'))
  let line = text.slice(0, notation.start).split('\n').length
  const lines = notation.rows.flatMap((row) => {
    const at = line + (/^[\s,]*/.exec(row)?.[0].split('\n').length ?? 1) - 1
    line += row.split('\n').length - 1
    const cells = spelledOut(row.replace(/[\s,]+/g, ' '))
      .trim()
      .split(' ')
      .filter(Boolean)
    const values = cells.map((cell) => (cell === '-' ? -1 : Number(cell)))
    const stray = values.findIndex((value) => !Number.isFinite(value))
    if (stray >= 0)
      throw new InputError(`"${cells[stray].slice(0, 40)}" is not a number.`, { line: at })
    return values.length > 0 ? [{ line: at, values }] : []
  })
  if (lines.length === 0) throw new InputError('There are no rows of numbers in it.')
  return { lines, notes: [] }
}

/** The rows, all of one length, of whole numbers from `min` to `max`. */
export function denseRows(
  { lines }: NumberLines,
  noun: string,
  min: number,
  max: number,
): number[][] {
  return lines.map((line) => {
    requireWidth(line, lines[0].values.length, 'as in the first row')
    return requireWhole(line, noun, min, max)
  })
}

export function latexMatrix(rows: (number | string)[][]): string[] {
  const width = Math.max(...rows.map((row) => row.length))
  const body = rows.map((row) => `  ${row.join(' & ')}`).join(' \\\\\n')
  return [`\\[ \\left[ \\begin{array}{${'c'.repeat(width)}}`, body, '\\end{array} \\right] \\]']
}

/** The dense formats, for anything that has rows of numbers. */
export function denseWriters<Data>(
  variable: string,
  rowsOf: (data: Data) => number[][],
  applies?: (data: Data) => boolean,
): Writer<Data>[] {
  const lines = (data: Data, separator: string) => rowsOf(data).map((row) => row.join(separator))
  const writers: Writer<Data>[] = [
    {
      id: 'dense',
      label: 'Dense text',
      extension: 'txt',
      write: (data) => joinLines(lines(data, ' ')),
    },
    {
      id: 'csv',
      label: 'Dense CSV',
      extension: 'csv',
      write: (data) => joinLines(lines(data, ',')),
    },
    {
      id: 'matlab',
      label: 'MATLAB script',
      extension: 'm',
      write: (data, { name, notes }) =>
        joinLines([...comment('%', name, notes), `${variable} = [`, ...lines(data, ' '), '];']),
    },
    {
      id: 'latex',
      label: 'LaTeX matrix',
      extension: 'tex',
      write: (data, { name }) => joinLines([...comment('%', name), ...latexMatrix(rowsOf(data))]),
    },
  ]
  return writers.map((writer) => ({ ...writer, applies }))
}
