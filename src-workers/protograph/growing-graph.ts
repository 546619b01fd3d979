import type { Circulant } from '../ldpc/matrix.ts'

/** How many nodes one look around may visit. Cycles longer than that reaches do no harm. */
const NODE_BUDGET = 40_000

/** A quasi-cyclic graph that is built edge by edge. Of size 1 it is any graph. */
export class GrowingGraph {
  readonly blockRows: Circulant[][]
  private readonly size: number
  private readonly blockColumns: number
  /** For each block, columns first: pairs of a block that it joins and the step within the circulant. */
  private readonly links: number[][]
  private readonly seen: Int32Array
  private readonly queue: Int32Array
  private looks = 0

  constructor(blockRows: number, blockColumns: number, size: number) {
    this.size = size
    this.blockColumns = blockColumns
    this.blockRows = Array.from({ length: blockRows }, () => [])
    this.links = Array.from({ length: blockColumns + blockRows }, () => [])
    this.seen = new Int32Array(this.links.length * size)
    this.queue = new Int32Array(2 * NODE_BUDGET)
  }

  join(blockRow: number, blockColumn: number, shift: number): void {
    this.blockRows[blockRow].push([blockColumn, shift])
    this.links[this.blockColumns + blockRow].push(blockColumn, shift)
    this.links[blockColumn].push(this.blockColumns + blockRow, (this.size - shift) % this.size)
  }

  /** The distance to each of `count` rows from the first column of a block. Infinity if not found. */
  distances(blockColumn: number, firstRow: number, count: number): Float64Array {
    const { size, links, seen, queue } = this
    const found = new Float64Array(count).fill(Infinity)
    const firstNode = this.blockColumns * size + firstRow
    const look = ++this.looks
    seen[blockColumn * size] = look
    queue.set([blockColumn, 0])
    for (let depth = 1, head = 0, tail = 2, missing = count; head < tail; depth++) {
      for (const levelEnd = tail; head < levelEnd; head += 2) {
        const own = links[queue[head]]
        for (let at = 0; at < own.length; at += 2) {
          let place = queue[head + 1] + own[at + 1]
          if (place >= size) place -= size
          const node = own[at] * size + place
          if (seen[node] === look) continue
          seen[node] = look
          if (node >= firstNode && node < firstNode + count) {
            found[node - firstNode] = depth
            if (--missing === 0) return found
          }
          if (tail === queue.length) continue
          queue[tail++] = own[at]
          queue[tail++] = place
        }
      }
    }
    return found
  }
}
