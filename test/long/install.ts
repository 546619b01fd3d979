/** Installs the last commit outside the checkout, from `npm pack` and from git, and uses the command. */
import assert from 'node:assert'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'

const root = join(import.meta.dirname, '../..')
const folder = mkdtempSync(join(tmpdir(), 'parityforge-'))
// Without the checkout's own Node on the path, the system's is used, however old.
const PATH = process.env.PATH.split(delimiter)
  .filter((entry) => !entry.includes('node_modules'))
  .join(delimiter)
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^npm_(package|lifecycle|config_local|node)/.test(name),
)
const env = { ...Object.fromEntries(inherited), PATH, PARITYFORGE_HOME: folder }
const run = (cwd, program, ...words) =>
  execFileSync(program, words, { cwd, env, encoding: 'utf8', stdio: 'pipe' })

async function check(name, source) {
  const cwd = join(folder, name)
  mkdirSync(cwd)
  writeFileSync(join(cwd, 'package.json'), '{}')
  run(cwd, 'npm', 'install', source)
  const command = join(cwd, 'node_modules/.bin/parityforge')
  const json = (words) =>
    JSON.parse(run(cwd, command, ...words.split(' '), '--json', '--project', 'a.pforge'))
  assert.equal(json('conv search --generators 133,171 --rate 3/4').candidates[0].dfree, 5)
  assert.equal(json('simulate --item 1 --ebn0 3').points.length, 1)
  assert.equal(json('ldpc optimise --rate 0.5 --max-degree 5').rate, 0.5)
  json('compare 1 --out curves.png')

  const server = spawn(command, ['serve'], { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] })
  try {
    const [url] = await once(createInterface(server.stdout), 'line')
    assert.match(await (await fetch(url)).text(), /<title>Parity Forge/)
  } finally {
    server.kill()
    await once(server, 'exit')
  }
  console.log(
    `From ${name}, on Node ${run(cwd, 'node', '--version').trim()}: it searches, simulates and serves.`,
  )
}

try {
  execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], { cwd: root })
  await check('pack', join(folder, readdirSync(folder)[0]))
  await check('git', `git+${pathToFileURL(root)}`)
} finally {
  rmSync(folder, { recursive: true })
}
