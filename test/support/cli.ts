import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export const CLI = join(import.meta.dirname, '../../bin/parityforge.js')

/** Runs the built `parityforge`. Words are a list, or one text that is split at spaces. */
export function cli(words, options = {}) {
  const list = Array.isArray(words) ? words : words.split(' ')
  return new Promise((resolve) => {
    const settings = { maxBuffer: 2 ** 28, ...options }
    const child = execFile(process.execPath, [CLI, ...list], settings, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    )
    child.stdin.end(options.input)
  })
}

/** The JSON that a command prints. It throws if the command fails. */
export async function cliJson(words, options) {
  const list = Array.isArray(words) ? words : words.split(' ')
  const { code, stdout, stderr } = await cli([...list, '--json'], options)
  if (code !== 0) throw new Error(`Exit ${code}: ${stderr}`)
  return JSON.parse(stdout)
}

/** An empty folder. Pass `afterAll`, or `onTestFinished`, and it is removed then. */
export function scratchFolder(afterwards) {
  const folder = mkdtempSync(join(tmpdir(), 'parityforge-'))
  afterwards(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}
