import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { Workbench } from '../../../src-main/service/workbench.ts'
import { Random } from '../../../src-workers/core/random.ts'
import { CLI, cli, cliJson, scratchFolder } from '../../support/cli.ts'
import { countsOf } from '../../support/counts.ts'
import { withProject } from '../../support/service.ts'

const SWEEP = 'simulate --generators 133,171 --ebn0 3,3.5 --frame-errors 1e9 --max-frames'

async function storedJob(frames) {
  const cwd = scratchFolder(onTestFinished)
  await cliJson(`${SWEEP} ${frames} --project work.pforge --paused`, { cwd })
  const resume = () =>
    spawn(process.execPath, [CLI, 'jobs', 'resume', '--project', 'work.pforge'], {
      cwd,
      stdio: 'ignore',
    })
  return { cwd, path: join(cwd, 'work.pforge'), resume }
}

test(
  'after 50 kills at random moments the project is whole, and the counts are undisturbed',
  { timeout: 300_000 },
  async () => {
    const { cwd, path, resume } = await storedJob(1e12)
    const random = new Random(1)
    const look = () =>
      withProject(
        ({ jobs }) => ({
          ...jobs.get(1),
          frames: jobs.result(1)?.points.map(({ frames }) => frames) ?? [],
        }),
        { path },
      )
    let frames = []
    for (let kills = 0; kills < 50; kills++) {
      const child = resume()
      const ended = once(child, 'exit')
      // Half the kills wait until parts are being saved. The others meet the run as it starts.
      while (kills % 2 === 0 && String((await look()).frames) === String(frames)) await delay(30)
      await delay(random.below(400))
      child.kill('SIGKILL')
      expect((await ended)[1]).toBe('SIGKILL')
      const after = await look()
      frames.forEach((before, point) => expect(after.frames[point]).toBeGreaterThanOrEqual(before))
      frames = after.frames
    }
    expect(frames[0]).toBeGreaterThan(0)
    const total = Math.max(...frames) + 10_000
    await cliJson(`jobs extend 1 --max-frames ${total} --project work.pforge`, { cwd })
    const result = await withProject(({ jobs }) => jobs.result(1), { path })
    expect(countsOf(result)).toEqual(countsOf(await cliJson(`${SWEEP} ${total}`)))
  },
)

test('the application and a command share a project, and only one of them runs a job', async () => {
  const { cwd, path, resume } = await storedJob(1e12)
  const bench = new Workbench({ home: cwd, threads: 1 })
  onTestFinished(() => bench.close())
  bench.open(path)
  const { runner, library } = bench.project
  const command = resume()
  const ended = once(command, 'exit')
  await expect.poll(() => runner.get(1).status, { timeout: 60_000 }).toBe('running')
  expect(await runner.resume(1)).toBe(false)

  runner.stop(1, 'paused')
  await ended
  expect(await runner.resume(1)).toBe(true)
  expect((await cli('jobs resume 1 --project work.pforge', { cwd })).stderr).toMatch(/running/)
  await cliJson('conv analyze --generators 5,7 --project work.pforge', { cwd })
  expect(library.list()).toHaveLength(2)
  await cliJson('jobs pause 1 --project work.pforge', { cwd })
  expect((await runner.settled(1)).status).toBe('paused')
})

test.skipIf(process.platform !== 'linux')(
  'a file that does not fit leaves the old one, and no piece',
  async () => {
    const cwd = scratchFolder(onTestFinished)
    await cliJson('ldpc peg --n 1000 --k 500 --lambda 3:1 --out code.json', { cwd })
    writeFileSync(join(cwd, 'old.alist'), 'kept')
    const words = [
      '-c',
      'ulimit -f 4; exec "$@"',
      '-',
      process.execPath,
      CLI,
      'convert',
      'code.json',
      'old.alist',
    ]
    const { status, stderr } = spawnSync('sh', words, { cwd, encoding: 'utf8' })
    expect([status, stderr]).toEqual([2, expect.stringContaining('disk is full')])
    expect(readFileSync(join(cwd, 'old.alist'), 'utf8')).toBe('kept')
    expect(readdirSync(cwd)).toEqual(['code.json', 'old.alist'])
  },
)

/** Root writes to a read-only folder unless it gives up that power. */
const unprivileged =
  process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-dac_override'] : ['env']

test.skipIf(spawnSync(unprivileged[0], [...unprivileged.slice(1), 'true']).status !== 0)(
  'a read-only folder is named as the cause',
  () => {
    const cwd = scratchFolder(onTestFinished)
    mkdirSync(join(cwd, 'locked'))
    chmodSync(join(cwd, 'locked'), 0o555)
    for (const flag of ['--project=locked/a.pforge', '--out=locked/a.json']) {
      const words = [
        ...unprivileged.slice(1),
        process.execPath,
        CLI,
        'conv',
        'analyze',
        '--generators',
        '5,7',
        flag,
      ]
      const { status, stderr } = spawnSync(unprivileged[0], words, { cwd, encoding: 'utf8' })
      expect([status, stderr]).toEqual([2, expect.stringMatching(/locked.*(read-only|permission)/)])
    }
    expect(existsSync(join(cwd, 'locked/a.pforge'))).toBe(false)
  },
)
