import { formatDuration } from '../../../src-main/contract/duration.ts'
import type { Job, JobStatus } from '../../../src-main/contract/records.ts'

export const STATUSES: Record<JobStatus, { label: string; tone: string }> = {
  running: { label: 'Running', tone: 'accent' },
  cluster: { label: 'On a cluster', tone: 'accent' },
  paused: { label: 'Paused', tone: 'warning' },
  interrupted: { label: 'Interrupted', tone: 'warning' },
  cancelled: { label: 'Cancelled', tone: '' },
  failed: { label: 'Failed', tone: 'danger' },
  done: { label: 'Done', tone: 'good' },
}

/** Whether the tray shows it. */
export const isOpen = ({ status }: Job) => status !== 'done' && status !== 'cancelled'

export function progressText({ status, progress, seconds, secondsLeft }: Job): string {
  if (status === 'done') return `in ${formatDuration(seconds)}`
  const percent = `${Math.floor(100 * progress)}%`
  return secondsLeft === null ? percent : `${percent}, about ${formatDuration(secondsLeft)} left`
}
