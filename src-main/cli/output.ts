/** Standard output: tables for people, or one JSON document. */
import { once } from 'node:events'
import TextTable from 'cli-table3'
import type { Item, Summary } from '../contract/records.ts'
import { formatCell, isNumeric, type Table } from '../contract/table.ts'

const EDGES = ['top', 'bottom', 'left', 'right', 'mid']
const CORNERS = ['top-mid', 'top-left', 'top-right', 'bottom-mid', 'bottom-left', 'bottom-right']
const NO_BORDERS = Object.fromEntries(
  [...EDGES, ...CORNERS, 'left-mid', 'mid-mid', 'right-mid'].map((part) => [part, '']),
)

/** A name must not be able to move the cursor or recolour the terminal. */
export const terminalText = (text: string) => text.replace(/[^\P{Cc}\n]/gu, ' ')

export function tableText(source: Table): string {
  const { title, columns, rows, note } = source
  const table = new TextTable({
    head: columns.map(({ label }) => label),
    colAligns: columns.map((_, at) => (isNumeric(source, at) ? 'right' : 'left')),
    chars: { ...NO_BORDERS, middle: '  ' },
    style: { head: [], border: [], 'padding-left': 0, 'padding-right': 0 },
  })
  for (const row of rows) {
    table.push(row.map((cell, at) => terminalText(formatCell(cell, columns[at].format))))
  }
  const body = rows.length > 0 ? table.toString().replace(/ +$/gm, '') : !note && '(none)'
  return terminalText([title, body, note].filter(Boolean).join('\n'))
}

/** Prints `json` for `--json`, and else the tables. */
export function print({ json }: { json?: boolean }, value: unknown, tables: Table[]): void {
  const text = json ? JSON.stringify(value, null, 2) : tables.map(tableText).join('\n\n')
  if (text) process.stdout.write(`${text}\n`)
}

/** Writes text that comes in pieces, and waits while the reader is behind. */
export async function stream(pieces: Iterable<string> | AsyncIterable<string>): Promise<void> {
  for await (const piece of pieces) {
    if (!process.stdout.write(piece)) await once(process.stdout, 'drain')
  }
}

/** A remark for people, which a script that reads standard output never sees. */
export function remark(text: string): void {
  process.stderr.write(`${terminalText(text)}\n`)
}

export function summaryJson({ properties }: Summary): Record<string, unknown> {
  return Object.fromEntries(properties.map(({ key, value }) => [key, value]))
}

export function summaryTable({ name, summary }: Pick<Item, 'name' | 'summary'>): Table {
  return {
    title: name,
    columns: [
      { key: 'property', label: 'Property' },
      { key: 'value', label: 'Value' },
    ],
    rows: summary.properties.map(({ label, value, text }) => [label, text ?? formatCell(value)]),
  }
}
