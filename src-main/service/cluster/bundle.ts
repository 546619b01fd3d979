/**
 * A bundle: a folder with all that a job's parts need, away from the project.
 *
 *     job.json               the job and its item
 *     round-N.json           the job's state, and the parts that the round shares out
 *     run.sbatch             the array script for what is missing of the last round
 *     results/N-T.json       what task T has finished of round N
 *     logs/
 */
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { z } from 'zod'
import { InputError } from '../../../src-workers/core/errors.ts'
import { jobKindNames } from '../../contract/catalogue.ts'
import { onFile, writeWhole } from '../files.ts'
import { ENGINE_VERSION } from '../installation.ts'
import type { PlannedItem } from '../jobs/plan.ts'
import type { ItemKindName } from '../../contract/records.ts'

export const SCRIPT_NAME = 'run.sbatch'

const origin = z.object({ fingerprint: z.string(), engine: z.int(), version: z.string() })
const jobFile = origin.extend({
  kind: z.enum(jobKindNames),
  item: z.custom<PlannedItem<ItemKindName>>().optional(),
})

const roundFile = z.object({
  spec: z.record(z.string(), z.unknown()),
  checkpoint: z.object({
    state: z.unknown(),
    merged: z.record(z.string(), z.int()),
    seconds: z.number(),
  }),
  tasks: z.int().min(1),
  /** Parts `from` up to `to` of each lane, dealt out to the tasks in turn. */
  lanes: z.array(z.object({ lane: z.string(), from: z.int(), to: z.int() })),
})

/** `input` is the digest of the part's input, so an output counts only for the very part it answers. */
const finishedPart = z.object({
  lane: z.string(),
  index: z.int(),
  input: z.string(),
  output: z.unknown(),
  seconds: z.number().min(0),
})
const resultFile = origin.extend({ parts: z.array(finishedPart) })

export type Origin = z.output<typeof origin>
export type BundledJob = z.output<typeof jobFile>
export type Round = z.output<typeof roundFile>
export type FinishedPart = z.output<typeof finishedPart>

export const digest = (value: unknown) =>
  createHash('sha256').update(JSON.stringify(value)).digest('base64url').slice(0, 22)

export function refuseForeign(path: string, found: Origin, fingerprint: string): void {
  if (found.engine !== ENGINE_VERSION) {
    throw new InputError(
      `${path} is from Parity Forge ${found.version}, whose engine differs from this one's. Use the same version on both sides.`,
    )
  }
  if (found.fingerprint !== fingerprint)
    throw new InputError(`${path} belongs to another job. Nothing was taken from it.`)
}

/** The parts of a round that fall to one task, in the order in which to run them. */
export function partsOfTask(
  { lanes, tasks }: Round,
  task: number,
): { lane: string; index: number }[] {
  const parts = []
  let dealt = 0
  for (const { lane, from, to } of lanes) {
    for (let index = from + ((task - (dealt % tasks) + tasks) % tasks); index < to; index += tasks)
      parts.push({ lane, index })
    dealt += to - from
  }
  return parts
}

export class Bundle {
  readonly folder: string

  constructor(folder: string) {
    // Node's recursive mkdir never returns for a relative path whose working folder has been deleted.
    this.folder = resolve(folder)
  }

  private read<Value>(name: string, schema: z.ZodType<Value>): Value {
    const path = join(this.folder, name)
    const text = onFile('read', path, () => readFileSync(path, 'utf8'))
    try {
      return schema.parse(JSON.parse(text))
    } catch {
      throw new InputError(
        `${path} is damaged, or only partly copied. Copy it again, or delete it.`,
      )
    }
  }

  private names(subfolder: string, pattern: RegExp): string[] {
    const path = join(this.folder, subfolder)
    return existsSync(path)
      ? onFile('read', path, () => readdirSync(path)).filter((name) => pattern.test(name))
      : []
  }

  write(name: string, contents: string): void {
    for (const subfolder of ['results', 'logs']) {
      onFile('create', this.folder, () =>
        mkdirSync(join(this.folder, subfolder), { recursive: true }),
      )
    }
    writeWhole(join(this.folder, name), contents)
  }

  get exists(): boolean {
    return existsSync(join(this.folder, 'job.json'))
  }

  job(): BundledJob {
    return this.read('job.json', jobFile)
  }

  /** 0 if there is none yet. */
  lastRound(): number {
    return this.names('.', /^round-\d+\.json$/).reduce(
      (last, name) => Math.max(last, parseInt(name.slice('round-'.length))),
      0,
    )
  }

  round(number: number): Round {
    return this.read(`round-${number}.json`, roundFile)
  }

  /** What has been finished: in all rounds, in one, or by one task of one. */
  results(fingerprint: string, round?: number, task?: number): FinishedPart[] {
    return this.names(
      'results',
      new RegExp(`^${round ?? '\\d+'}-${task ?? '\\d+'}\\.json$`),
    ).flatMap((name) => {
      const file = this.read(join('results', name), resultFile)
      refuseForeign(join(this.folder, 'results', name), file, fingerprint)
      return file.parts
    })
  }

  writeResults(round: number, task: number, from: Origin, parts: FinishedPart[]): void {
    this.write(join('results', `${round}-${task}.json`), JSON.stringify({ ...from, parts }))
  }
}
