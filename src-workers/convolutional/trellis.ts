/**
 * The trellis of a punctured code over one period. Node phase * states + state has an edge for each
 * input bit. An error event leaves state 0 at any phase, and ends at its first return there.
 */
import { bitCount } from '../core/arithmetic.ts'
import { maskAt, type Table } from '../patterns/table.ts'
import { memoryOf, outputTable } from './generators.ts'

const ONES = Uint8Array.from({ length: 256 }, (_, value) => bitCount(value))

/** Sized once, so that a search can try table after table without allocating. */
export class Trellis {
  readonly outputs: number
  readonly states: number
  readonly phases: number
  readonly nodes: number
  /** For edge 2 * node + input: the bits sent that differ from the all-zero word's. */
  readonly weights: Uint8Array
  /** After `sortNodes`: the nodes outside state 0, such that edges of weight 0 lead forward. */
  readonly order: Int32Array
  private readonly memory: number
  private readonly outputBits: Uint8Array
  private readonly marks: Uint8Array
  /** The weights of one phase, for each set of outputs that it has sent. */
  private readonly sections: Uint8Array[] = []

  constructor(generators: number[], phases: number) {
    this.outputs = generators.length
    this.memory = memoryOf(generators)
    this.states = 1 << this.memory
    this.phases = phases
    this.nodes = this.states * phases
    this.outputBits = outputTable(generators)
    this.weights = new Uint8Array(2 * this.nodes)
    this.order = new Int32Array(this.nodes - phases)
    this.marks = new Uint8Array(this.nodes)
  }

  /** The table's common period must divide the number of phases. */
  puncture(table: Table): this {
    for (let phase = 0; phase < this.phases; phase++)
      this.weights.set(this.sectionFor(maskAt(table, phase)), 2 * this.states * phase)
    return this
  }

  private sectionFor(mask: number): Uint8Array {
    const { states, outputBits } = this
    return (this.sections[mask] ??= Uint8Array.from(
      { length: 2 * states },
      (_, edge) => ONES[outputBits[(edge & 1) * states + (edge >> 1)] & mask],
    ))
  }

  /** The node to which an edge leads. */
  target(edge: number): number {
    const node = edge >> 1
    const state = node & (this.states - 1)
    const next = node - state + this.states
    return (next === this.nodes ? 0 : next) + ((((edge & 1) << this.memory) | state) >> 1)
  }

  isZeroState(node: number): boolean {
    return (node & (this.states - 1)) === 0
  }

  /** The weight of the lightest event, or `bar` if none is lighter than that. */
  freeDistance(bar = Infinity): number {
    const { weights, marks: reached } = this
    reached.fill(0)
    const levels: number[][] = []
    for (let node = 0; node < this.nodes; node += this.states)
      (levels[weights[2 * node + 1]] ??= []).push(this.target(2 * node + 1))
    for (let weight = 0; weight < bar; weight++) {
      for (const stack = (levels[weight] ??= []); stack.length > 0;) {
        const node = stack.pop() as number
        if (this.isZeroState(node)) return weight
        if (reached[node]) continue
        reached[node] = 1
        for (let edge = 2 * node; edge <= 2 * node + 1; edge++) {
          if (weight + weights[edge] < bar)
            (levels[weight + weights[edge]] ??= []).push(this.target(edge))
        }
      }
    }
    return bar
  }

  /** Fills `order`. False if there is none, because a loop outside state 0 sends only zeros. */
  sortNodes(): boolean {
    const { weights, order, nodes, states, marks: waiting } = this
    const half = states >> 1
    let sorted = 0
    // States s and s + half are both reached from states 2s and 2s + 1 of the phase before.
    for (let first = 0, before = nodes - states; first < nodes; before = first, first += states) {
      for (let state = 1; state < states; state++) {
        const from = 2 * (state & (half - 1))
        const edge = 2 * (before + from) + (state >= half ? 1 : 0)
        const entering =
          (from > 0 && weights[edge] === 0 ? 1 : 0) + (weights[edge + 2] === 0 ? 1 : 0)
        waiting[first + state] = entering
        if (entering === 0) order[sorted++] = first + state
      }
    }
    for (let head = 0; head < sorted; head++) {
      for (let edge = 2 * order[head]; edge <= 2 * order[head] + 1; edge++) {
        if (weights[edge] !== 0) continue
        const next = this.target(edge)
        if (!this.isZeroState(next) && --waiting[next] === 0) order[sorted++] = next
      }
    }
    return sorted === order.length
  }
}
