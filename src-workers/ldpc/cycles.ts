/** Girth and short cycles of a Tanner graph. */
import {
  degree,
  tannerGraph,
  type Adjacency,
  type ParityMatrix,
  type TannerGraph,
} from './matrix.ts'

export interface CycleCount {
  length: number
  /** Null where counting would take too long. */
  count: number | null
}

/** The most paths that one count may walk. */
const PATH_BUDGET = 1.5e8
/** Walking is recursive, and cycles longer than this are of no concern. */
const LONGEST_COUNTED = 64

/** One graph on columns and then rows. */
function joined({ columns, byRow, byColumn }: TannerGraph): Adjacency {
  const edges = byRow.to.length
  const start = new Int32Array(columns + byRow.start.length)
  start.set(byColumn.start)
  start.set(
    byRow.start.map((edge) => edge + edges),
    columns,
  )
  const to = new Int32Array(2 * edges)
  to.set(byColumn.to.map((row) => row + columns))
  to.set(byRow.to, edges)
  return { start, to }
}

export class CycleFinder {
  private readonly graph: Adjacency
  private readonly columns: number
  /** All columns of a circulant look alike, so one in this many stands for the rest. */
  private readonly symmetry: number

  constructor(matrix: ParityMatrix, graph = tannerGraph(matrix)) {
    this.graph = joined(graph)
    this.columns = graph.columns
    this.symmetry = matrix.form === 'quasi-cyclic' ? matrix.size : 1
  }

  /** The length of the shortest cycle, or null if there is none. */
  girth(): number | null {
    const { start, to } = this.graph
    const nodes = start.length - 1
    // A node that has been searched from, or that lies on no cycle, leaves the graph.
    const left = Int32Array.from({ length: nodes }, (_, node) => degree(this.graph, node))
    const gone = new Uint8Array(nodes)
    const remove = (first: number) => {
      for (const stack = [first]; stack.length > 0;) {
        const node = Number(stack.pop())
        if (gone[node]) continue
        gone[node] = 1
        for (let edge = start[node]; edge < start[node + 1]; edge++)
          if (--left[to[edge]] === 1) stack.push(to[edge])
      }
    }
    for (let node = 0; node < nodes; node++) if (left[node] < 2) remove(node)

    const [seenFrom, parent, queue] = [0, 0, 0].map(() => new Int32Array(nodes).fill(-1))
    const shortestFrom = (root: number, below: number) => {
      queue[0] = seenFrom[root] = parent[root] = root
      for (let depth = 1, head = 0, tail = 1; 2 * depth < below && head < tail; depth++) {
        for (const levelEnd = tail; head < levelEnd; head++) {
          const node = queue[head]
          for (let edge = start[node]; edge < start[node + 1]; edge++) {
            const next = to[edge]
            if (gone[next] || next === parent[node]) continue
            if (seenFrom[next] === root) return 2 * depth
            seenFrom[next] = root
            parent[next] = node
            queue[tail++] = next
          }
        }
      }
      return below
    }
    let best = Infinity
    for (let root = 0; root < this.columns && best > 4; root += this.symmetry) {
      if (!gone[root]) best = shortestFrom(root, best)
      for (let copy = 0; copy < this.symmetry; copy++) remove(root + copy)
    }
    return best === Infinity ? null : best
  }

  /** How many paths of so many edges, without a step back, start at the columns searched from. */
  private pathCount(steps: number): number {
    const { start, to } = this.graph
    const degrees = Float64Array.from(start.subarray(1), (end, node) => end - start[node])
    let [before, now] = [degrees.map(() => 1), degrees]
    for (let step = 2; step <= steps; step++) {
      const next = now.map((_, node) => {
        let sum = 0
        for (let edge = start[node]; edge < start[node + 1]; edge++) sum += now[to[edge]]
        return sum - (degrees[node] - Number(step > 2)) * before[node]
      })
      ;[before, now] = [now, next]
    }
    return now.subarray(0, this.columns).reduce((sum, paths) => sum + paths, 0) / this.symmetry
  }

  /**
   * The number of cycles of a length below twice the girth. Below that, any two paths of half the
   * length with the same ends, and with different first and last edges, close a cycle.
   */
  count(length: number, budget = PATH_BUDGET): CycleCount {
    if (length > LONGEST_COUNTED || this.pathCount(length / 2) > budget)
      return { length, count: null }
    const { start, to } = this.graph
    // For each end, and each last edge: the first edge of the latest path there, how many paths
    // began with that one, and how many began with an earlier edge of the same column.
    const [atNode, atEdge] = [start.length, to.length].map((size) =>
      new Int32Array(3 * size).fill(-1),
    )
    let [pairs, root, first] = [0, 0, 0]
    const arrive = (tally: Int32Array, at: number) => {
      if (tally[at] !== first) {
        tally[at + 2] = tally[at] >= start[root] ? tally[at + 2] + tally[at + 1] : 0
        tally[at + 1] = 0
        tally[at] = first
      }
      tally[at + 1]++
      return tally[at + 2]
    }
    const walk = (from: number, node: number, steps: number) => {
      for (let edge = start[node]; edge < start[node + 1]; edge++) {
        if (to[edge] === from) continue
        if (steps > 1) walk(node, to[edge], steps - 1)
        else pairs += arrive(atNode, 3 * to[edge]) - arrive(atEdge, 3 * edge)
      }
    }
    for (root = 0; root < this.columns; root += this.symmetry) {
      for (first = start[root]; first < start[root + 1]; first++)
        walk(root, to[first], length / 2 - 1)
    }
    return { length, count: (pairs * this.symmetry) / (length / 2) }
  }

  /** The counts of the two shortest lengths. */
  shortCycles(girth = this.girth()): CycleCount[] {
    return girth === null ? [] : [girth, girth + 2].map((length) => this.count(length))
  }
}
