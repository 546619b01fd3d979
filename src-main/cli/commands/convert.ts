import type { Command } from 'commander'
import { InputError } from '../../../src-workers/core/errors.ts'
import { addReadFlags, readDrafts } from '../read-file.ts'
import { inProject, withCommonFlags, type Flags } from '../session.ts'
import { writeItem } from './project.ts'

export function addConvertCommand(program: Command): void {
  const command = program
    .command('convert')
    .description('Write a file in another format')
    .argument('<in>', 'the file to read; - for standard input')
    .argument('<out>', 'the file to write; - for standard output')
    .option('--to <format>', 'the format to write, where the ending does not say')
  withCommonFlags(addReadFlags(command)).action((input: string, output: string, flags: Flags) =>
    inProject(flags, async (project) => {
      const drafts = await readDrafts(project, input, flags)
      if (drafts.length !== 1) {
        throw new InputError(`${input} holds ${drafts.length} items. Import it, and export each.`)
      }
      await writeItem(project, (await project.library.addDraft(drafts[0])).id, output, flags)
    }),
  )
}
