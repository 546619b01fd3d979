/** Slurm's own commands, where they are on the path. */
import { execFile } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import { InputError } from '../../../src-workers/core/errors.ts'
import { SCRIPT_NAME } from './bundle.ts'

/** The states in which a job has ended. In any other it is waiting or at work. */
const ENDED =
  /^(BOOT_FAIL|CANCELLED|COMPLETED|DEADLINE|FAILED|NODE_FAIL|OUT_OF_MEMORY|PREEMPTED|REVOKED|TIMEOUT)/
const TIMEOUT_MILLISECONDS = 120_000

export const hasSlurm = () =>
  (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, 'sbatch')))

async function slurm(command: string, words: string[], cwd?: string): Promise<string> {
  try {
    return (
      await promisify(execFile)(command, words, {
        cwd,
        timeout: TIMEOUT_MILLISECONDS,
        maxBuffer: 2 ** 26,
      })
    ).stdout
  } catch (error) {
    const { code, stderr, message } = error as { code?: string; stderr?: string; message: string }
    if (code === 'ENOENT')
      throw new InputError(
        `${command} is not on this machine's path. Write a bundle, and run it where Slurm is.`,
      )
    throw new InputError(`Slurm refused: ${stderr?.trim() || message}`)
  }
}

/** Indices run below MaxArraySize, so that is the most tasks of an array. Infinity if it cannot be told. */
export async function largestArray(): Promise<number> {
  const settings = await slurm('scontrol', ['show', 'config']).catch(() => '')
  return Number(/^MaxArraySize\s*=\s*(\d+)/m.exec(settings)?.[1] ?? Infinity)
}

/** Returns the id of the array. */
export async function submitArray(folder: string): Promise<string> {
  const printed = await slurm('sbatch', ['--parsable', SCRIPT_NAME], folder)
  const id = /^(\d+)(;.*)?$/m.exec(printed)?.[1]
  if (!id) throw new InputError(`sbatch gave no job id, but: ${printed.trim()}`)
  return id
}

/** The state of each task of these arrays that has not ended. */
export async function activeTasks(ids: string[]): Promise<Map<number, string>> {
  if (ids.length === 0) return new Map()
  const listing = await slurm('squeue', [
    '--noheader',
    '--array',
    '--states=all',
    `--jobs=${ids.join()}`,
    '--format=%K %T',
  ]).catch((error: Error) => {
    // Slurm forgets a job some minutes after its end.
    if (error.message.includes('Invalid job id')) return ''
    throw error
  })
  const entries = [...listing.matchAll(/^(\d+) (\w+)$/gm)].filter(
    ([, , state]) => !ENDED.test(state),
  )
  return new Map(entries.map(([, task, state]) => [Number(task), state]))
}

export async function cancelArrays(ids: string[]): Promise<void> {
  if ((await activeTasks(ids)).size > 0) await slurm('scancel', ['--quiet', ...ids])
}
