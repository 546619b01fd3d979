import { EventEmitter, once } from 'node:events'
import { InputError, toFailure, type Failure } from '../../../src-workers/core/errors.ts'
import { jobKind, type JobKindName } from '../../contract/catalogue.ts'
import type { Job, JobStatus } from '../../contract/records.ts'
import { ENGINE_VERSION, VERSION } from '../installation.ts'
import type { Library } from '../library.ts'
import type { Pool } from '../pool.ts'
import type { Database } from '../store/database.ts'
import type { JobStore } from '../store/jobs.ts'
import type { Plan, PlannedItem } from './plan.ts'
import { planJob, readSpecs } from './planning.ts'
import { Progression } from './progression.ts'
import { Run } from './run.ts'
import { Scheduler } from './scheduler.ts'

/** Parts that end closer together than this are saved together. */
const SAVE_MILLISECONDS = 100
const HEARTBEAT_MILLISECONDS = 500

export interface JobRequest {
  kind: JobKindName
  /** As typed: defaults may be missing, and numbers may be text. */
  spec: Record<string, unknown>
  itemId?: number | null
}

interface Parts {
  database: Database
  library: Library
  jobs: JobStore
  pool: Pool
}

interface Active {
  run: Run
  savedAt: number
  saveTimer?: NodeJS.Timeout
  heartbeat: NodeJS.Timeout
}

/** Starts, saves and stops the jobs of one project. It emits `job` whenever one has changed. */
export class JobRunner extends EventEmitter<{ job: [Job]; items: [] }> {
  private readonly parts: Parts
  private readonly scheduler: Scheduler
  private readonly active = new Map<number, Active>()
  /** Why jobs failed here. A failure cannot always be saved, as on a full disk. */
  private readonly failures = new Map<number, Failure>()
  private closed = false

  constructor(parts: Parts) {
    super()
    this.parts = parts
    this.scheduler = new Scheduler(parts.pool)
    this.setMaxListeners(0)
  }

  /** A stored job, with what only the process that runs it knows. */
  live(job: Job): Job {
    const failure = this.failures.get(job.id)
    if (failure && this.parts.jobs.owns(job.id))
      return { ...job, status: 'failed', error: failure.message }
    const run = this.active.get(job.id)?.run
    return run && !run.stopped ? { ...job, ...run.estimate() } : job
  }

  get(id: number): Job {
    return this.live(this.parts.jobs.get(id))
  }

  failedOnInput(id: number): boolean {
    return this.failures.get(id)?.kind === 'input'
  }

  plannedItem({ kind, itemId }: Pick<JobRequest, 'kind' | 'itemId'>) {
    const { input, label } = jobKind(kind)
    if (!input || !itemId) return undefined
    const { library } = this.parts
    const item = library.get(itemId)
    if (item.kind !== input) throw new InputError(`"${label}" cannot be used on ${item.name}.`)
    const { name, summary } = item
    return { name, summary, data: library.data(itemId) } as PlannedItem<typeof input>
  }

  private plan(request: JobRequest): Promise<Plan> {
    const context = { item: this.plannedItem(request), run: this.parts.pool.run }
    return planJob(request.kind, request.spec, context)
  }

  /** Checks a request and plans each job that it stands for. Nothing is stored. */
  preview(request: JobRequest): Promise<{ spec: Job['spec']; plan: Plan }[]> {
    const specs = readSpecs(request.kind, request.spec)
    return Promise.all(
      specs.map(async (spec) => ({ spec, plan: await this.plan({ ...request, spec }) })),
    )
  }

  /** Stores the jobs of a request, paused. */
  async create(request: JobRequest): Promise<number[]> {
    const planned = await this.preview(request)
    const { database, jobs } = this.parts
    const itemId = jobKind(request.kind).input ? (request.itemId ?? null) : null
    const common = { kind: request.kind, itemId, version: VERSION, engine: ENGINE_VERSION }
    return database.write(() =>
      planned.map(({ spec, plan }) => jobs.add({ ...common, spec, title: plan.title })),
    )
  }

  async start(request: JobRequest): Promise<number[]> {
    const ids = await this.create(request)
    for (const id of ids) await this.resume(id)
    return ids
  }

  /** Plans a stored job. */
  planOf(id: number): Promise<Plan> {
    const job = this.parts.jobs.get(id)
    if (job.engine === ENGINE_VERSION) return this.plan(job)
    throw new InputError(
      `"${job.title}" was begun by Parity Forge ${job.version}, whose engine differs. ` +
        'Its results are kept, but cannot be added to: run it anew.',
    )
  }

  /** Goes on from the last saved part. False if the job is done, or is running already. */
  async resume(id: number): Promise<boolean> {
    const plan = await this.planOf(id)
    const { jobs, pool } = this.parts
    if (this.closed || this.active.has(id) || jobs.get(id).status === 'done') return false
    if (jobs.owns(id)) jobs.setStatus(id, 'paused')
    if (!jobs.claim(id)) return false
    this.failures.delete(id)
    this.guarded(id, () =>
      this.launch(id, new Run(new Progression(plan, jobs.checkpoint(id)), pool)),
    )
    return true
  }

  private launch(id: number, run: Run): void {
    const heartbeat = setInterval(() => this.beat(id), HEARTBEAT_MILLISECONDS)
    this.active.set(id, { run, savedAt: 0, heartbeat })
    this.announce(id)
    this.scheduler.add(run, {
      advanced: () => this.saveSoon(id),
      ended: (error) => (error ? this.fail(id, error) : void this.finish(id, run)),
    })
  }

  /** Goes on with every job whose process ended in mid-run. One that cannot, fails. */
  async resumeInterrupted(): Promise<void> {
    const { jobs } = this.parts
    for (const { id } of jobs.underWay().filter(({ status }) => status === 'interrupted')) {
      await this.resume(id).catch((error) => {
        if (!this.closed) this.guarded(id, () => jobs.claim(id) && this.fail(id, error))
      })
    }
  }

  /** Stops a job, here or in another process, and keeps what it has done. */
  stop(id: number, status: JobStatus): void {
    const { database, jobs } = this.parts
    try {
      database.write(() => {
        const owned = this.saveIfOwned(id)
        // Closing must not undo what another process has done to the job meanwhile.
        if (status === 'interrupted' ? owned : jobs.get(id).status !== 'done')
          jobs.setStatus(id, status)
      })
    } catch (error) {
      this.fail(id, error)
      throw error
    }
    this.failures.delete(id)
    this.release(id)
    this.announce(id)
  }

  /** Changes a job's stopping rules or points, and goes on from its counts. */
  async extend(id: number, changes: Job['spec']): Promise<void> {
    const { jobs } = this.parts
    const job = jobs.get(id)
    const { extendable = [] } = jobKind(job.kind)
    const fixed = Object.keys(changes).find((name) => !extendable.includes(name))
    if (fixed) throw new InputError(`A job keeps its ${fixed}. Start a new job to change that.`)
    await this.planOf(id)
    const [{ spec }] = await this.preview({ ...job, spec: { ...job.spec, ...changes } })
    this.stop(id, 'paused')
    jobs.setSpec(id, spec)
    jobs.setStatus(id, 'paused')
    await this.resume(id)
  }

  /**
   * Merges outputs that were computed elsewhere: `deliver` hands them to the job's progression.
   * The job is then done, or is left with `status`.
   */
  async absorb(id: number, deliver: (progression: Progression) => void, status: JobStatus) {
    const plan = await this.planOf(id)
    const { database, jobs } = this.parts
    const progression = database.write(() => {
      if (jobs.get(id).status === 'done') return undefined
      if (!jobs.claim(id)) throw new InputError(`"${plan.title}" is running. Pause it first.`)
      const loaded = new Progression(plan, jobs.checkpoint(id))
      deliver(loaded)
      jobs.save(id, loaded.snapshot())
      if (!loaded.finished) jobs.setStatus(id, status)
      return loaded
    })
    if (progression?.finished)
      await this.complete(id, progression).catch((error) => this.fail(id, error))
    this.announce(id)
  }

  /** The job, once this process has stopped running it. */
  async settled(id: number): Promise<Job> {
    while (this.active.has(id)) await once(this, 'job')
    return this.get(id)
  }

  /** Running jobs are saved, and go on when the project is next opened in the application. */
  close(): void {
    this.closed = true
    for (const id of this.active.keys()) this.guarded(id, () => this.stop(id, 'interrupted'))
  }

  announce(id: number): void {
    const job = this.parts.jobs.find(id)
    if (job) this.emit('job', this.live(job))
  }

  private release(id: number): void {
    const active = this.active.get(id)
    if (!active) return
    clearTimeout(active.saveTimer)
    clearInterval(active.heartbeat)
    this.scheduler.remove(active.run)
    this.active.delete(id)
  }

  private guarded(id: number, action: () => void): void {
    try {
      action()
    } catch (error) {
      this.fail(id, error)
    }
  }

  private saveIfOwned(id: number): boolean {
    const { database, jobs } = this.parts
    const active = this.active.get(id)
    return database.write(() => {
      if (!active || !jobs.renew(id)) return false
      jobs.save(id, active.run.progression.snapshot())
      return true
    })
  }

  private saveSoon(id: number): void {
    const active = this.active.get(id)
    if (!active || active.saveTimer) return
    const save = () => {
      active.saveTimer = undefined
      active.savedAt = performance.now()
      if (!this.saveIfOwned(id)) this.release(id)
      this.announce(id)
    }
    const wait = active.savedAt + SAVE_MILLISECONDS - performance.now()
    if (wait <= 0) this.guarded(id, save)
    else active.saveTimer = setTimeout(() => this.guarded(id, save), wait)
  }

  private beat(id: number): void {
    this.guarded(id, () => {
      if (!this.parts.jobs.renew(id)) this.release(id)
      this.announce(id)
    })
  }

  private async complete(id: number, progression: Progression): Promise<void> {
    const { database, jobs, library } = this.parts
    const drafts = progression.plan.products?.(progression.checkpoint.state) ?? []
    const products = await Promise.all(drafts.map((draft) => library.prepare(draft)))
    if (this.closed) return
    database.write(() => {
      if (!jobs.renew(id)) return
      jobs.save(id, progression.snapshot())
      const origin = { jobId: id, parentId: jobs.get(id).itemId }
      for (const product of products) library.add({ ...product, ...origin })
      jobs.setStatus(id, 'done')
    })
    if (products.length > 0) this.emit('items')
  }

  private async finish(id: number, run: Run): Promise<void> {
    try {
      await this.complete(id, run.progression)
      if (this.active.get(id)?.run !== run) return
      this.release(id)
      this.announce(id)
    } catch (error) {
      if (!this.closed) this.fail(id, error)
    }
  }

  private fail(id: number, error: unknown): void {
    const { database, jobs } = this.parts
    const failure = toFailure(error)
    this.failures.set(id, failure)
    try {
      database.write(() => {
        this.saveIfOwned(id)
        if (jobs.renew(id)) jobs.setStatus(id, 'failed', failure.message)
      })
    } catch {
      // Not even the failure could be saved. The last saved part stands.
    }
    this.release(id)
    this.announce(id)
  }
}
