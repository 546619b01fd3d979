#!/usr/bin/env node
// Starts the built command. On a Node that is too old for the SQLite binding, it starts itself
// again under the newer runtime that the optional `node` package has installed.
import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const SIGNAL_GRACE_MILLISECONDS = 300
const command = new URL('../out/main/cli.js', import.meta.url)

function giveUp(message) {
  console.error(`error: ${message}`)
  process.exit(1)
}

function bundledNode() {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'))
    return ['node.exe', 'node'].map((name) => join(folder, 'bin', name)).find(existsSync)
  } catch {
    return undefined
  }
}

function relaunch(runtime) {
  const child = spawn(runtime, [fileURLToPath(import.meta.url), ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, PARITYFORGE_RELAUNCHED: '1' },
  })
  // A terminal signals both processes, so the child first gets time to act on its own copy.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => setTimeout(() => child.kill(signal), SIGNAL_GRACE_MILLISECONDS))
  }
  child.on('error', (error) => giveUp(`Cannot start ${runtime}: ${error.message}`))
  child.on('exit', (code, signal) => {
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal)
    process.exit(code ?? 1)
  })
}

const [major, minor] = process.versions.node.split('.').map(Number)
const relaunched = process.env.PARITYFORGE_RELAUNCHED !== undefined

if (!existsSync(command)) giveUp('Parity Forge is not built. Run "npm run setup" in its folder.')
if (major > 22 || (major === 22 && minor >= 12)) {
  if (relaunched) {
    // Killing the launcher outright must end the work too.
    delete process.env.PARITYFORGE_RELAUNCHED
    process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'))
    process.channel?.unref()
  }
  await import(command.href)
} else {
  const runtime = relaunched ? undefined : bundledNode()
  if (runtime) relaunch(runtime)
  else {
    giveUp(
      `Parity Forge needs Node 22.12 or later, and this is ${process.versions.node}. Install a ` +
        'newer Node, or install Parity Forge again with optional dependencies and their scripts.',
    )
  }
}
