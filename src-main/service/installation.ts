/** Where this copy of the program lives, whether it runs from its sources or from a build. */
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

function findRoot(folder: string): string {
  const found = existsSync(join(folder, 'package.json')) || dirname(folder) === folder
  return found ? folder : findRoot(dirname(folder))
}

const root = findRoot(import.meta.dirname)
const built = !import.meta.url.endsWith('.ts')

export const WORKER_FILE = join(root, built ? 'out/main/tasks.js' : 'src-workers/tasks.ts')
export const CLI_FILE = join(root, built ? 'bin/parityforge.js' : 'src-main/cli/main.ts')
export const SERVICE_FILE = join(root, 'out/main/service.js')
export const PRELOAD_FILE = join(root, 'out/preload/preload.cjs')
export const INTERFACE_FOLDER = join(root, 'out/renderer')
export const RESOURCES_FOLDER = join(root, 'resources')

export const VERSION: string = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).version

/**
 * Raised by any change to what a part computes or to how a job is cut into parts. Counts from
 * different engines are never added together.
 */
export const ENGINE_VERSION = 1
