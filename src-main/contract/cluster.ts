import { z } from 'zod'
import { integerField, textField } from './fields.ts'
import type { Job } from './records.ts'
import type { Table } from './table.ts'

/** What goes into the bundle's script. */
export const clusterOptions = z.object({
  tasks: integerField({
    label: 'Tasks',
    help: 'The size of the job array.',
    min: 1,
    max: 100_000,
  }).default(16),
  cores: integerField({ label: 'Cores', help: 'For each task.', min: 1, max: 1024 }).default(4),
  time: textField({
    label: 'Time limit',
    help: 'For each task, as Slurm writes it: 30, 2:00:00 or 1-12.',
  }).default('1:00:00'),
  memory: textField({
    label: 'Memory',
    help: "For each task, such as 8G. Empty: the cluster's default.",
  }).optional(),
  partition: textField({ label: 'Partition', help: "Empty: the cluster's default." }).optional(),
  account: textField({ label: 'Account', help: 'What the time is charged to.' }).optional(),
  parts: integerField({
    label: 'Parts',
    help: 'The most that a task takes of each point or stage. Empty: about half of its time limit.',
    min: 1,
    max: 20_000,
  }).optional(),
})

export type ClusterOptions = z.output<typeof clusterOptions>

export interface TaskStatus {
  task: number
  /** Slurm's own word while the task is in its queue, such as PENDING or RUNNING. */
  slurmState: string | null
  partsDone: number
  /** Those that could still count. */
  partsMissing: number
}

export interface ClusterStatus {
  job: Job
  /** Whether `sbatch` is on this machine's path. */
  slurm: boolean
  /** Null until a bundle has been written. */
  folder: string | null
  options: ClusterOptions | null
  round: number
  tasks: TaskStatus[]
}

export function tasksTable({ tasks, round, folder }: ClusterStatus): Table {
  const state = ({ slurmState, partsMissing }: TaskStatus) =>
    slurmState?.toLowerCase() ?? (partsMissing > 0 ? 'not in the queue' : 'finished')
  return {
    title: `Round ${round}, in ${folder}`,
    columns: [
      { key: 'task', label: 'Task', format: 0 },
      { key: 'state', label: 'State' },
      { key: 'partsDone', label: 'Parts done' },
      { key: 'partsMissing', label: 'Parts missing' },
    ],
    rows: tasks.map((task) => [task.task, state(task), task.partsDone, task.partsMissing]),
  }
}
