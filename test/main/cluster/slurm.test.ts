import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { cli, cliJson, scratchFolder } from '../../support/cli.ts'
import { countsOf } from '../../support/counts.ts'
import { canRunSlurm, startSlurm } from '../../support/slurm.ts'

const SIMULATION =
  'simulate --generators 133,171 --ebn0 2,3.5 --frame-errors 400 --max-frames 400000'

describe.skipIf(!canRunSlurm)('on real Slurm', () => {
  const cwd = scratchFolder(afterAll)
  let slurm
  beforeAll(async () => {
    slurm = await startSlurm(cwd)
    return slurm.stop
  })
  const cluster = (...words) =>
    cliJson(['cluster', ...words, '--project', 'work.pforge'], { cwd, env: slurm.env })
  const queueEmpties = () =>
    expect
      .poll(() => slurm.run('squeue', '--noheader'), { timeout: 90_000, interval: 300 })
      .toBe('')
  const partition = (state) =>
    slurm.run('scontrol', 'update', 'PartitionName=main', `State=${state}`)

  test('four tasks, one of them cancelled and resubmitted, give the counts of a local run', async () => {
    const local = await cliJson(SIMULATION)
    await cliJson(`${SIMULATION} --project work.pforge --paused`, { cwd })
    const folder = join(cwd, `it's a "bundle" $HOME`)

    await partition('DOWN')
    const first = await cluster('submit', '1', '--folder', folder, '--tasks', '4', '--cores', '1')
    expect(first.submitted).toEqual([0, 1, 2, 3])
    expect(first.tasks.map(({ slurmState }) => slurmState)).toEqual(Array(4).fill('PENDING'))
    expect((await cluster('submit', '1')).submitted).toEqual([])
    const array = (await slurm.run('squeue', '--noheader', '--format=%F')).trim()
    await slurm.run('scancel', `${array}_1`)
    await partition('UP')
    await queueEmpties()

    const partial = await cluster('collect', '1')
    expect(partial.job.status).toBe('cluster')
    expect(partial.tasks[1].partsDone).toBe(0)
    expect((await cluster('submit', '1')).submitted).toEqual([1])
    await queueEmpties()
    const whole = await cluster('collect', '1')
    expect(whole.job.status).toBe('done')
    expect(countsOf(whole.result)).toEqual(countsOf(local))
    expect((await cluster('submit', '1')).submitted).toEqual([])
  })

  test('an array beyond MaxArraySize and an unknown partition are refused, and cancel empties the queue', async () => {
    await cliJson(`${SIMULATION} --project other.pforge --paused`, { cwd })
    const run = (words) => cli(`cluster ${words} --project other.pforge`, { cwd, env: slurm.env })
    const submit = 'submit 1 --folder other --cores 1'
    expect((await run(`${submit} --tasks 51`)).stderr).toMatch(/at most 50 tasks/)
    const unknown = await run(`${submit} --tasks 2 --partition nowhere`)
    expect([unknown.code, unknown.stderr]).toEqual([2, expect.stringMatching(/invalid partition/i)])
    await partition('DOWN')
    await run(`${submit} --partition main`)
    expect(await slurm.run('squeue', '--noheader')).not.toBe('')
    expect(JSON.parse((await run('cancel 1 --json')).stdout).job.status).toBe('cancelled')
    await queueEmpties()
  })
})
