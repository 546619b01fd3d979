import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { InputError } from '../../src-workers/core/errors.ts'
import type { Example } from '../contract/api.ts'
import { writeWhole } from './files.ts'
import { RESOURCES_FOLDER } from './installation.ts'
import type { UserFolders } from './user-folders.ts'

export const EXAMPLES_FOLDER = join(RESOURCES_FOLDER, 'examples')

export function listExamples(): Example[] {
  const index = join(EXAMPLES_FOLDER, 'index.json')
  return existsSync(index) ? JSON.parse(readFileSync(index, 'utf8')) : []
}

/** Copies an example into the projects folder, and returns the copy's path. */
export function copyExample(id: string, folders: UserFolders): string {
  const example = listExamples().find((candidate) => candidate.id === id)
  if (!example) throw new InputError(`There is no example "${id}".`)
  const path = folders.freeProjectPath(example.title)
  writeWhole(path, readFileSync(join(EXAMPLES_FOLDER, `${id}.pforge`)))
  return path
}
