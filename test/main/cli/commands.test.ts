/** The forms and JSON fields that scripts rely on. */
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { cli, cliJson, scratchFolder } from '../../support/cli.ts'
import { countsOf } from '../../support/counts.ts'

const cwd = scratchFolder(afterAll)
const json = (words) => cliJson(words, { cwd })
const number = expect.any(Number)
const numbers = (...names) => Object.fromEntries(names.map((name) => [name, number]))
const POINT = numbers(
  'ebN0Db',
  'frames',
  'frameErrors',
  'bitErrors',
  'ber',
  'fer',
  'meanIterations',
  'seconds',
)
writeFileSync(join(cwd, 'regular.txt'), '3 3\n')
writeFileSync(join(cwd, 'hadamard.txt'), '2 2 2 0\n0 2 2 2\n2 0 2 2\n')
writeFileSync(join(cwd, 'broken.alist'), '4 2\n1 2\n1 1 1 1\n2 2\n1\n1\n2\nseven\n1 2\n3 4\n')

test('patterns', async () => {
  expect((await json('patterns count --outputs 2 --period 8 --kept 12')).count).toBe('232')
  const { stdout } = await cli('patterns list --outputs 2 --period 4 --kept 5')
  expect(stdout).toMatch(/^([01]{4}\/[01]{4}\n){14}$/)
})

test('convolutional codes', async () => {
  expect(
    await json('conv analyze --generators 133,171 --puncture 110/101 --terms 2'),
  ).toMatchObject({
    rate: '3/4',
    period: 3,
    catastrophic: false,
    dfree: 5,
    ad: ['8', '31'],
    cd: ['42', '201'],
  })
  const candidate = {
    puncture: expect.any(String),
    dfree: number,
    ad: expect.any(Array),
    cd: expect.any(Array),
  }
  const search = await json('conv search --generators 133,171 --periods 7,6 --rate 7/8')
  expect([search.exhaustive, search.candidates[0]]).toMatchObject([true, candidate])
  const { members } = await json(
    'conv family --generators 171,133 --periods 7,6 --rates 7/12,7/13,7/11',
  )
  expect(members).toMatchObject([7, 8, 6].map((dfree) => ({ ...candidate, dfree })))
  const { points } = await json(
    'simulate --generators 133,171 --puncture 110/101 --frame-bits 1000 --ebn0 3',
  )
  expect(points).toMatchObject([POINT])
})

test('LDPC codes, through files', async () => {
  const facts = { n: 1200, m: 600, rank: 600, k: 600, girth: 6 }
  expect(
    await json('ldpc e2rc --n 1200 --k 600 --lambda 2:0.3078,3:0.27287,7:0.41933 --out h.alist'),
  ).toMatchObject(facts)
  await json('convert h.alist h.mtx')
  expect(await json('ldpc info h.mtx')).toMatchObject(facts)
  const sweep =
    '--ebn0 2.5:0.25:3 --frame-errors 100 --max-frames 500 --iterations 100 --schedule flooding --rule sum-product'
  expect(await json(`simulate h.alist --rate 0.8 ${sweep}`)).toMatchObject({
    rate: 0.8,
    points: [POINT, POINT, POINT],
  })
})

test('protographs', async () => {
  expect(await json('proto threshold regular.txt')).toMatchObject({
    thresholdDb: expect.closeTo(1.1, 1),
    shannonLimitDb: expect.closeTo(0.187, 2),
  })
  expect(
    await json('proto lift hadamard.txt --hadamard --z1 4 --z2 16 --out code.json'),
  ).toMatchObject({ n: 64 * (4 + 3 * 10), k: 64, girth: number })
  expect((await json('simulate code.json --ebn0 1 --max-frames 50')).points).toMatchObject([POINT])
})

test('a format that drops the puncturing says so', async () => {
  writeFileSync(join(cwd, 'punctured.qc'), '3 1 4\n0 1 2\n1 1 0\n')
  expect((await cli('convert punctured.qc out.alist', { cwd })).stderr).toMatch(
    /does not say which columns/,
  )
  expect((await cli('convert punctured.qc out.qc', { cwd })).stderr).not.toMatch(/does not say/)
})

test('the command that a result shows reproduces it', async () => {
  const first = await json(
    'simulate --generators 23,35 --ebn0 2 --seed 7 --decisions hard --project again.pforge',
  )
  const { command } = await json('jobs show 1 --project again.pforge')
  expect(countsOf(await json(command.split(' ').slice(1)))).toEqual(countsOf(first))
})

test.each([
  ['conv analyze --generators 139,171', /octal/i],
  ['conv search --generators 133,171 --periods 3 --rate 7/8', /3\/4/],
  ['patterns count --outputs 2 --period x --kept 1', /period/i],
  ['simulate missing.alist --ebn0 1', /missing.alist.*no such file/],
  ['simulate --generators 5,7 --ebn0 3:0:4', /step/],
  ['ldpc info broken.alist', /line 8.*seven/is],
  ['ldpc peg --n 100 --k 50 --lambda 2:0.5,3:0.2', /0\.7/],
  ['proto lift regular.txt --z1 2 --z2 8', /3/],
  ['project list --project regular.txt', /not a Parity Forge project/],
  ['frobnicate', /unknown command/],
])('%s exits with 2 and names the cause', async (words, cause) => {
  const { code, stdout, stderr } = await cli(words, { cwd })
  expect([code, stdout, stderr]).toEqual([2, '', expect.stringMatching(cause)])
  expect(stderr).not.toMatch(/\n\s+at /)
})

test('one damaged file among several leaves the project unchanged', async () => {
  await json('project import regular.txt --project imports.pforge')
  const before = readFileSync(join(cwd, 'imports.pforge'))
  expect(
    (await cli('project import hadamard.txt broken.alist --project imports.pforge', { cwd })).code,
  ).toBe(2)
  expect(readFileSync(join(cwd, 'imports.pforge')).equals(before)).toBe(true)
})
