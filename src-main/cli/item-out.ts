import type { Command } from 'commander'
import { writeWhole } from '../service/files.ts'
import type { Project } from '../service/project.ts'
import { remark } from './output.ts'
import { textFlag, type Flags } from './session.ts'

export function addOutFlags(command: Command, help = 'also write it to this file'): Command {
  return command
    .option('--out <file>', help)
    .option('--to <format>', 'the format of --out, where its ending does not say')
}

/** Writes an item to the file of `--out`, if that is given. */
export async function writeItemOut({ library }: Project, id: number, flags: Flags): Promise<void> {
  const path = textFlag(flags, 'out')
  if (path === undefined) return
  const { contents, caution } = await library.export(id, textFlag(flags, 'to'), path)
  writeWhole(path, contents)
  if (caution) remark(caution)
}
