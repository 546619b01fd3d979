import { InputError } from '../../src-workers/core/errors.ts'
import { formatDuration } from '../contract/duration.ts'
import type { Job } from '../contract/records.ts'
import type { Project } from '../service/project.ts'
import { remark, terminalText } from './output.ts'

const LOG_MILLISECONDS = 10_000
const CLEAR_LINE = '\r\x1b[K'
const INTERRUPTED_EXIT_CODE = 130

function progressLine({ title, progress, secondsLeft }: Job): string {
  const left = secondsLeft === null ? '' : `, about ${formatDuration(secondsLeft)} left`
  return terminalText(`${Math.floor(progress * 100)}%${left}: ${title}`)
}

/** A terminal gets one line that changes. A log gets a new line now and then. */
function progressPrinter(id: number): (job: Job) => void {
  let loggedAt = performance.now()
  return (job) => {
    if (job.id !== id || job.status !== 'running') return
    const { isTTY, columns } = process.stderr
    if (isTTY) process.stderr.write(CLEAR_LINE + progressLine(job).slice(0, columns - 1))
    else if (performance.now() - loggedAt > LOG_MILLISECONDS) {
      loggedAt = performance.now()
      remark(progressLine(job))
    }
  }
}

/** Waits for a job that has been started. Ctrl+C pauses it, and what it has found is still shown. */
export async function watchJob({ runner }: Project, id: number): Promise<Job> {
  const showProgress = progressPrinter(id)
  const pause = () => {
    process.exitCode = INTERRUPTED_EXIT_CODE
    runner.stop(id, 'paused')
  }
  runner.on('job', showProgress)
  process.once('SIGINT', pause).once('SIGTERM', pause)
  const job = await runner.settled(id)
  runner.off('job', showProgress)
  process.off('SIGINT', pause).off('SIGTERM', pause)
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE)
  if (job.status === 'failed') {
    throw new (runner.failedOnInput(id) ? InputError : Error)(job.error ?? 'The job failed.')
  }
  if (job.status !== 'done') {
    process.exitCode ??= 1
    remark(`"${job.title}" was stopped at ${Math.floor(job.progress * 100)}%.`)
  }
  return job
}

/** Runs stored jobs one after another, until one is stopped. Returns those that it ran. */
export async function runJobs(project: Project, ids: number[]): Promise<Job[]> {
  const ran: Job[] = []
  for (const id of ids) {
    if (!(await project.runner.resume(id))) {
      const { status } = project.jobs.get(id)
      remark(`Job ${id} is ${status === 'done' ? 'done already' : 'running in another process'}.`)
      continue
    }
    const job = await watchJob(project, id)
    ran.push(job)
    if (job.status !== 'done') break
  }
  return ran
}
