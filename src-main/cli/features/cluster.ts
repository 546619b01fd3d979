import { setTimeout as delay } from 'node:timers/promises'
import type { Command } from 'commander'
import { InputError } from '../../../src-workers/core/errors.ts'
import { clusterOptions, tasksTable } from '../../contract/cluster.ts'
import { fieldsOf } from '../../contract/fields.ts'
import { Bundle, SCRIPT_NAME } from '../../service/cluster/bundle.ts'
import { ClusterJob, type BundleRequest } from '../../service/cluster/cluster-job.ts'
import { runTask } from '../../service/cluster/task.ts'
import { Pool } from '../../service/pool.ts'
import { jobId, jobsTable } from '../commands/jobs.ts'
import type { CliFeature } from '../feature.ts'
import { fieldOption, givenFields } from '../field-flags.ts'
import { print, remark } from '../output.ts'
import {
  inExistingProject,
  textFlag,
  threadCount,
  threadsOption,
  wholeNumber,
  withCommonFlags,
  type Flags,
} from '../session.ts'

const POLL_MILLISECONDS = { first: 1000, longest: 60_000 }
/** A shell's code for a process that SIGTERM ended, as Slurm does at the time limit. */
const TERMINATED_EXIT_CODE = 143

const requestOf = (flags: Flags): BundleRequest => ({
  folder: textFlag(flags, 'folder'),
  options: givenFields(fieldsOf(clusterOptions), flags),
})

/** Adds a command on one job. It ends by printing the job's status, with what `action` returns. */
function addJobCommand(
  group: Command,
  name: string,
  help: string,
  action: (job: ClusterJob, flags: Flags) => Promise<unknown>,
) {
  return withCommonFlags(group.command(`${name} <job>`).description(help), 'required').action(
    (text: string, flags: Flags) =>
      inExistingProject(flags, async (project) => {
        const job = new ClusterJob(project, jobId(text))
        const outcome = await action(job, flags)
        const status = await job.status()
        const tables = [
          jobsTable([status.job]),
          ...(status.tasks.length > 0 ? [tasksTable(status)] : []),
        ]
        print(
          flags,
          { ...status, ...(outcome as object), result: project.jobs.result(status.job.id) },
          tables,
        )
      }),
  )
}

function withBundleFlags(command: Command): Command {
  command.option(
    '--folder <path>',
    "the bundle's folder, which the cluster's nodes can reach (default: the last one)",
  )
  for (const field of fieldsOf(clusterOptions)) command.addOption(fieldOption(field))
  return command
}

/** Submits what is missing each time the queue is empty, for as long as that gets the job further. */
async function submitUntilDone(job: ClusterJob): Promise<void> {
  let [pause, before] = [POLL_MILLISECONDS.first, '']
  for (
    let status = await job.status();
    status.job.status === 'cluster';
    status = await job.status()
  ) {
    if (status.tasks.some(({ slurmState }) => slurmState !== null)) {
      await delay((pause = Math.min(POLL_MILLISECONDS.longest, 1.2 * pause)))
      await job.collect()
      continue
    }
    const now = JSON.stringify([status.round, status.tasks])
    if (now === before)
      throw new InputError(
        `The tasks end without finishing any part. See the logs in ${status.folder}.`,
      )
    ;[pause, before] = [POLL_MILLISECONDS.first, now]
    await job.submit({})
  }
}

async function runOneTask(folder: string, flags: Flags): Promise<void> {
  const task = wholeNumber('--task', String(flags.task), 0)
  const round = flags.round === undefined ? undefined : wholeNumber('--round', String(flags.round))
  const pool = new Pool({ threads: threadCount(flags), inline: true })
  const stopper = new AbortController()
  const stop = () => {
    process.exitCode = TERMINATED_EXIT_CODE
    stopper.abort()
  }
  process.once('SIGTERM', stop).once('SIGINT', stop)
  try {
    const parts = await runTask({
      bundle: new Bundle(folder),
      task,
      round,
      pool,
      signal: stopper.signal,
    })
    remark(`Task ${task} has finished ${parts} parts.`)
    print(flags, { task, parts }, [])
  } finally {
    await pool.close()
  }
}

export const clusterCli: CliFeature = {
  groups: { cluster: 'Run a stored job as a Slurm job array' },
  addCommands(groupNamed) {
    const group = groupNamed('cluster')
    withBundleFlags(
      addJobCommand(
        group,
        'bundle',
        'Write the bundle, or what is still missing of it, without submitting',
        async (job, flags) => {
          const prepared = await job.prepare(requestOf(flags))
          remark(
            prepared.length > 0
              ? `In the bundle's folder, run: sbatch ${SCRIPT_NAME}`
              : 'Nothing is missing.',
          )
          return { prepared }
        },
      ),
    )
    withBundleFlags(
      addJobCommand(
        group,
        'submit',
        'Collect, and submit whatever is missing',
        async (job, flags) => {
          const submitted = await job.submit(requestOf(flags))
          remark(
            submitted.length > 0
              ? `Submitted ${submitted.length} tasks.`
              : 'Nothing needs submitting.',
          )
          if (flags.wait) await submitUntilDone(job)
          return { submitted }
        },
      ),
    ).option('--wait', 'go on collecting and submitting until the job is done')
    addJobCommand(group, 'status', 'Show the state of each task', async () => undefined)
    addJobCommand(group, 'cancel', 'Cancel the tasks, and keep what they have finished', (job) =>
      job.cancel(),
    )
    addJobCommand(group, 'collect', 'Take in the results so far', (job, flags) =>
      job.collect(textFlag(flags, 'folder')),
    ).option('--folder <path>', 'the bundle, if it has moved')
    group
      .command('run <folder>')
      .description('Run one task of a bundle here, as Slurm or another scheduler does')
      .requiredOption('--task <n>', 'its index, from 0')
      .option('--round <n>', 'its round (default: the last)')
      .option('--json', 'print one JSON document')
      .addOption(threadsOption())
      .action(runOneTask)
  },
}
