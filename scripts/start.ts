/** Opens the desktop window or, where that cannot be done, serves the application to a browser. */
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { electronBinary, hasDisplay } from './electron-binary.ts'

const FETCH_MILLISECONDS = 300_000
/** A window that fails sooner than this never opened. */
const START_MILLISECONDS = 10_000

const root = join(import.meta.dirname, '..')
const given = process.argv.slice(2)

/** Returns why the window could not be opened, or nothing once the user has closed it. */
function openWindow(): string | undefined {
  if (!hasDisplay) return 'There is no display'
  if (!electronBinary()) {
    console.error('Fetching Electron, which happens only once.')
    const installer = join(root, 'node_modules/electron/install.js')
    spawnSync(process.execPath, [installer], { timeout: FETCH_MILLISECONDS })
  }
  const binary = electronBinary()
  if (!binary) return "Electron's binary could not be fetched"
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env
  const startedAt = Date.now()
  const { status } = spawnSync(binary, [root, ...given], { stdio: 'inherit', env })
  const failed = status !== 0 && Date.now() - startedAt < START_MILLISECONDS
  return failed ? 'Electron could not start' : undefined
}

const obstacle = openWindow()
if (obstacle) {
  console.error(`${obstacle}, so Parity Forge is served to a browser instead.`)
  const flags = given.flatMap((word) =>
    /^[^-].*\.pforge$/i.test(word) && !given.includes('--project') ? ['--project', word] : [word],
  )
  process.argv.splice(2, Infinity, 'serve', ...(hasDisplay ? ['--open'] : []), ...flags)
  await import(new URL('../bin/parityforge.js', import.meta.url).href)
}
