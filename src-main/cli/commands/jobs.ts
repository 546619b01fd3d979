import type { Command } from 'commander'
import { jobKind, jobKindNames } from '../../contract/catalogue.ts'
import { jobCommand } from '../../contract/command-line.ts'
import { fieldsOf } from '../../contract/fields.ts'
import type { Job } from '../../contract/records.ts'
import type { Table } from '../../contract/table.ts'
import { exportJob, jobTables } from '../../service/exports/job.ts'
import { writeWhole } from '../../service/files.ts'
import { fieldOption, givenFields } from '../field-flags.ts'
import { printJobs } from '../job-commands.ts'
import { print, remark } from '../output.ts'
import {
  inExistingProject,
  threadsOption,
  wholeNumber,
  withCommonFlags,
  type Flags,
} from '../session.ts'
import { runJobs, watchJob } from '../watch-job.ts'

export const jobId = (text: string) => wholeNumber('A job id', text)

export function jobsTable(jobs: Job[]): Table {
  return {
    title: 'Jobs',
    columns: [
      { key: 'id', label: 'Id', format: 0 },
      { key: 'status', label: 'Status' },
      { key: 'percent', label: 'Done, %', format: 0 },
      { key: 'title', label: 'Title' },
    ],
    rows: jobs.map(({ id, status, progress, title }) => [
      id,
      status,
      Math.floor(100 * progress),
      title,
    ]),
  }
}

function addExtend(command: Command): void {
  const extendable = jobKindNames
    .map(jobKind)
    .flatMap(({ spec, extendable }) =>
      fieldsOf(spec).filter(({ name }) => extendable?.includes(name)),
    )
  const fields = [...new Map(extendable.map((field) => [field.name, field])).values()]
  for (const field of fields) {
    command.addOption(fieldOption({ ...field, required: false, default: undefined }))
  }
  command.addOption(threadsOption()).action((text: string, flags: Flags) =>
    inExistingProject(flags, async (project) => {
      await project.runner.extend(jobId(text), givenFields(fields, flags))
      await watchJob(project, jobId(text))
      printJobs(project, [jobId(text)], flags)
    }),
  )
}

export function addJobsCommands(group: Command): void {
  const add = (syntax: string, help: string) =>
    withCommonFlags(group.command(syntax).description(help), 'required')

  add('list', 'List the jobs of a project').action((flags: Flags) =>
    inExistingProject(flags, ({ jobs }) =>
      print(flags, { jobs: jobs.list() }, [jobsTable(jobs.list())]),
    ),
  )

  add('show <id>', 'Show a result, and the command that reproduces it')
    .option('--out <file>', 'also write it, as CSV or as JSON')
    .action((text: string, flags: Flags & { out?: string }) =>
      inExistingProject(flags, (project) => {
        const job = project.jobs.get(jobId(text))
        const command = jobCommand(job, String(flags.project))
        const heading = { ...jobsTable([job]), title: '', note: job.error ?? command }
        const result = project.jobs.result(job.id)
        print(flags, { ...job, command, result }, [heading, ...jobTables(project, job.id)])
        const format = /\.json$/i.test(flags.out ?? '') ? 'json' : 'csv'
        if (flags.out) writeWhole(flags.out, exportJob(project, job.id, format).contents)
      }),
    )

  add('resume [ids...]', 'Go on with these jobs, or with all that are paused or interrupted')
    .addOption(threadsOption())
    .action((texts: string[], flags: Flags) =>
      inExistingProject(flags, async (project) => {
        const waiting = project.jobs
          .list()
          .filter(({ status }) => status === 'paused' || status === 'interrupted')
          .filter(({ itemId }) => itemId === null || !project.library.get(itemId).deleted)
        const ids = texts.length > 0 ? texts.map(jobId) : waiting.map(({ id }) => id)
        if (ids.length === 0) remark('No job is waiting.')
        const ran = await runJobs(project, ids)
        const jobs = ran.map((job) => ({ ...job, result: project.jobs.result(job.id) }))
        print(
          flags,
          { jobs },
          ran.flatMap(({ id }) => jobTables(project, id)),
        )
      }),
    )

  addExtend(add('extend <id>', 'Add points to a sweep or raise its limits, keeping its counts'))

  for (const [verb, status] of [
    ['pause', 'paused'],
    ['cancel', 'cancelled'],
  ] as const) {
    add(`${verb} <id>`, `Mark a job ${status}, and stop it wherever it runs`).action(
      (text: string, flags: Flags) =>
        inExistingProject(flags, ({ runner }) => {
          runner.stop(jobId(text), status)
          const job = runner.get(jobId(text))
          print(flags, job, [jobsTable([job])])
        }),
    )
  }
}
