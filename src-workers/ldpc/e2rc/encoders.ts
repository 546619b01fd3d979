/** The two encoders that E²RC codes with M - 1 degree-2 columns allow: section IV of the paper. */
import { range } from '../../core/arithmetic.ts'
import { neighbours, type TannerGraph } from '../matrix.ts'
import { recover } from '../puncturing/recovery.ts'
import { e2rcGroups } from './structure.ts'

/** Coefficient g_index is 1 from time `from` to time `to`, both included. Time t makes parity bit t. */
export interface Tap {
  index: number
  from: number
  to: number
}

export interface ShiftRegister {
  length: number
  taps: Tap[]
}

export function shiftRegister(rows: number): ShiftRegister {
  const groups = e2rcGroups(rows)
  const { size: length } = groups[0]
  return {
    length,
    taps: groups.map(({ first, size }) => ({
      index: length - size,
      from: first + size,
      to: first + 2 * size - 1,
    })),
  }
}

const rowParity = ({ byRow }: TannerGraph, row: number, word: Uint8Array) =>
  neighbours(byRow, row).reduce((parity, column) => parity ^ word[column], 0)

export const satisfiesAll = (graph: TannerGraph, word: Uint8Array) =>
  range(graph.rows).every((row) => rowParity(graph, row, word) === 0)

/** The sliding-window encoder. Cell i of the register holds the parity bit of length - i steps ago. */
export function encodeByShiftRegister(graph: TannerGraph, information: Uint8Array): Uint8Array {
  const word = new Uint8Array(graph.columns)
  word.set(information)
  const syndrome = range(graph.rows).map((row) => rowParity(graph, row, word))
  const { length, taps } = shiftRegister(graph.rows)
  const ring = new Uint8Array(length)
  syndrome.forEach((bit, time) => {
    const on = taps.filter(({ from, to }) => from <= time && time <= to)
    const parity = on.reduce((all, { index }) => all ^ ring[(time + index) % length], bit)
    word[information.length + time] = ring[time % length] = parity
  })
  return word
}

/** Erases the parity bits and decodes them. Undefined where some would never be recovered. */
export function encodeByErasureDecoding(graph: TannerGraph, information: Uint8Array) {
  const word = new Uint8Array(graph.columns)
  word.set(information)
  const erased = range(graph.columns).slice(information.length)
  const { perStep, never } = recover(
    graph,
    erased,
    (column, row) => (word[column] = rowParity(graph, row, word)),
  )
  return never.length === 0 ? { word, iterations: perStep.length } : undefined
}
