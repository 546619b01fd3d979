/**
 * Progressive edge growth (Hu, Eleftheriou and Arnold, "Regular and Irregular Progressive
 * Edge-Growth Tanner Graphs"). Each edge goes to a row that still has room: the farthest, then the
 * one with most room, then the one whose new cycles have the largest ACE (Tian, Jones, Villasenor
 * and Wesel, "Selective Avoidance of Cycles in Irregular LDPC Code Construction").
 */
import type { Random } from '../../core/random.ts'

/** Lists of neighbours that can grow, each in a stretch of one array. */
class Lists {
  readonly start: Int32Array
  readonly end: Int32Array
  readonly to: Int32Array

  constructor(capacities: number[]) {
    this.start = new Int32Array(capacities.length + 1)
    capacities.forEach((capacity, node) => (this.start[node + 1] = this.start[node] + capacity))
    this.end = this.start.slice(0, -1)
    this.to = new Int32Array(this.start[capacities.length])
  }

  room(node: number): number {
    return this.start[node + 1] - this.end[node]
  }

  of(node: number): Int32Array {
    return this.to.subarray(this.start[node], this.end[node])
  }
}

/** To avoid a 4-cycle, a row may pass its target weight by this much. */
const OVERFLOW = 2

export class EdgeGrower {
  private readonly columns: Lists
  private readonly rows: Lists
  private readonly reach: number
  private readonly random: Random
  /** The rows by how far they are below their target, plus OVERFLOW, and each one's place there. */
  private readonly byRoom: number[][] = []
  private readonly place: Int32Array
  private openRows = 0
  /** For the current look around: which it is, each row's level, and the least ACE on the way there. */
  private look = 0
  private readonly seen: Int32Array
  private readonly level: Int32Array
  private readonly ace: Int32Array
  private readonly queue: Int32Array

  /** A look around stops after `reach` rows, which keeps the cost of an edge bounded. */
  constructor(columnWeights: number[], rowTargets: number[], reach: number, random: Random) {
    this.columns = new Lists(columnWeights)
    this.rows = new Lists(rowTargets.map((target) => target + OVERFLOW))
    this.reach = reach
    this.random = random
    ;[this.place, this.seen, this.level, this.ace, this.queue] = [0, 0, 0, 0, 0].map(
      () => new Int32Array(rowTargets.length),
    )
    rowTargets.forEach((_, row) => this.file(row))
  }

  rowsOf(column: number): number[] {
    return [...this.columns.of(column)]
  }

  join(column: number, row: number): void {
    const bucket = this.byRoom[this.rows.room(row)]
    const last = Number(bucket.pop())
    if (last !== row) this.place[(bucket[this.place[row]] = last)] = this.place[row]
    if (this.isOpen(row)) this.openRows--
    this.columns.to[this.columns.end[column]++] = row
    this.rows.to[this.rows.end[row]++] = column
    this.file(row)
  }

  /** Gives a column all its edges. False if the rows cannot take them. */
  grow(column: number): boolean {
    while (this.columns.room(column) > 0) {
      const reached = this.queue.subarray(0, this.lookAround(column))
      const row =
        this.unreached(OVERFLOW + 1) ??
        this.farthest(reached, OVERFLOW + 1, 2) ??
        this.unreached(1) ??
        this.farthest(reached, 1, 1)
      if (row === undefined) return false
      this.join(column, row)
    }
    return true
  }

  private isOpen(row: number): boolean {
    return this.rows.room(row) > OVERFLOW
  }

  private file(row: number): void {
    this.place[row] = (this.byRoom[this.rows.room(row)] ??= []).push(row) - 1
    if (this.isOpen(row)) this.openRows++
  }

  /** Breadth first from a column. The rows of levels 0 and 1, which would close 4-cycles, are all found. */
  private lookAround(root: number): number {
    const { rows, columns, seen, level, ace, queue, reach } = this
    const look = ++this.look
    let [tail, open] = [0, this.openRows]
    const visit = (column: number, depth: number, pathAce: number) => {
      for (let edge = columns.start[column]; edge < columns.end[column]; edge++) {
        const row = columns.to[edge]
        if (seen[row] !== look) {
          seen[row] = look
          level[row] = depth
          ace[row] = pathAce
          queue[tail++] = row
          if (this.isOpen(row)) open--
        } else if (level[row] === depth && pathAce < ace[row]) ace[row] = pathAce
      }
    }
    visit(root, 0, 0)
    for (let head = 0; head < tail; head++) {
      const row = queue[head]
      const done = open === 0 && level[row] >= level[queue[tail - 1]]
      if (level[row] > 0 && (done || tail >= reach)) break
      for (let edge = rows.start[row]; edge < rows.end[row]; edge++) {
        const column = rows.to[edge]
        visit(
          column,
          level[row] + 1,
          ace[row] + columns.start[column + 1] - columns.start[column] - 2,
        )
      }
    }
    return tail
  }

  private unreached(leastRoom: number): number | undefined {
    for (let room = this.byRoom.length - 1; room >= leastRoom; room--) {
      const bucket = this.byRoom[room] ?? []
      for (let attempt = 0; attempt < Math.min(8, bucket.length); attempt++) {
        const row = this.random.pick(bucket)
        if (this.seen[row] !== this.look) return row
      }
      const unseen = bucket.filter((row) => this.seen[row] !== this.look)
      if (unseen.length > 0) return this.random.pick(unseen)
    }
    return undefined
  }

  private farthest(reached: Int32Array, leastRoom: number, leastLevel: number): number | undefined {
    const { level, ace, rows } = this
    let best: number[] = []
    for (let at = reached.length - 1; at >= 0; at--) {
      const row = reached[at]
      if (level[row] < (best.length > 0 ? level[best[0]] : leastLevel)) break
      if (rows.room(row) < leastRoom) continue
      const gain =
        best.length === 0 ? 1 : rows.room(row) - rows.room(best[0]) || ace[row] - ace[best[0]]
      if (gain > 0) best = [row]
      else if (gain === 0) best.push(row)
    }
    return best.length > 0 ? this.random.pick(best) : undefined
  }
}
