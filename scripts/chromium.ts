import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome']

/** The browser that `CHROMIUM` names, or one on the path. Without either, Playwright uses its own. */
export const chromiumPath =
  process.env.CHROMIUM ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find((path) => existsSync(path))

// Run as a script, it makes sure that there is a browser.
if (import.meta.main && !chromiumPath) {
  const { status } = spawnSync('playwright install chromium', { shell: true, stdio: 'inherit' })
  if (status !== 0) {
    console.error('The browser tests need Chromium. Install it, or name one in CHROMIUM.')
    process.exitCode = 1
  }
}
