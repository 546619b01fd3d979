// Installs the packages and builds the program, each only if it is out of date. This is plain
// JavaScript because it runs before there is anything but the system's own Node.
import { execSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const STAMP = 'node_modules/.parityforge-installed'
const BUILT = 'out/renderer/index.html'
const SOURCES = ['src-workers', 'src-main', 'src-renderer', 'resources']

process.chdir(fileURLToPath(new URL('..', import.meta.url)))
const run = (command) => execSync(command, { stdio: ['ignore', process.stderr, process.stderr] })
const modifiedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0

try {
  const wanted = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex')
  if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== wanted) {
    // Only the `node` package needs its script. The others would call for a C++ tool chain.
    run('npm ci --ignore-scripts --include=dev --no-audit --no-fund --loglevel=error')
    run('npm rebuild node')
    writeFileSync(STAMP, wanted)
  }
  const files = SOURCES.flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
  )
  const inputs = [...files, STAMP, 'electron.vite.config.ts']
  if (inputs.some((path) => modifiedAt(path) > modifiedAt(BUILT))) run('npm run --silent build')
} catch (error) {
  console.error(`Set-up failed: ${error.message}`)
  process.exit(1)
}
