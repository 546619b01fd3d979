import type { Pool } from '../pool.ts'
import type { Run } from './run.ts'

export interface RunListener {
  /** A part has come back. */
  advanced(): void
  /** The run has left the scheduler: finished, or with `error`. Not called after `remove`. */
  ended(error?: unknown): void
}

/** Shares the pool's threads evenly among the runs, so a short job never waits for a long one. */
export class Scheduler {
  private readonly pool: Pool
  private readonly runs = new Map<Run, RunListener>()

  constructor(pool: Pool) {
    this.pool = pool
  }

  add(run: Run, listener: RunListener): void {
    this.runs.set(run, listener)
    if (run.progression.finished) this.end(run)
    this.fillThreads()
  }

  remove(run: Run): void {
    this.runs.delete(run)
    run.stop()
    queueMicrotask(() => this.fillThreads())
  }

  private end(run: Run, error?: unknown): void {
    const listener = this.runs.get(run)
    this.remove(run)
    listener?.ended(error)
  }

  private fillThreads(): void {
    const runs = [...this.runs.keys()]
    const largest = Math.max(0, ...runs.map((run) => run.progression.plan.memoryBytes ?? 0))
    let free = this.pool.threadsFor(largest) - runs.reduce((sum, run) => sum + run.inFlight, 0)
    while (free > 0 && runs.length > 0) {
      runs.sort((left, right) => left.inFlight - right.inFlight || left.servedAt - right.servedAt)
      if (this.startPart(runs[0])) free--
      else runs.shift()
    }
  }

  private startPart(run: Run): boolean {
    try {
      const part = run.startPart()
      if (!part && run.inFlight === 0) throw new Error('The job waits for parts that do not exist.')
      part?.then(() => this.afterPart(run)).catch((error) => this.end(run, error))
      return part !== undefined
    } catch (error) {
      this.end(run, error)
      return false
    }
  }

  private afterPart(run: Run): void {
    if (run.progression.finished) return this.end(run)
    // The thread gets its next part before the slower work of saving.
    this.fillThreads()
    this.runs.get(run)?.advanced()
  }
}
