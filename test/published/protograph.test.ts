import { describe, expect, test } from 'vitest'
import { designSize } from '../../src-workers/protograph/protomatrix.ts'
import { presetItem } from '../support/protomatrices.ts'
import { finishJob, runJob, withProject } from '../support/service.ts'

test.each([
  ['[3 3]', presetItem('regular-3-6'), 1.1],
  ['[4 4]', presetItem('regular-3-6', { matrix: [[4, 4]] }), 1.53],
  ['AR4JA', presetItem('ar4ja'), 0.63],
])('ordinary PEXIT of %s', async (_name, item, thresholdDb) => {
  const { result } = await runJob('proto.threshold', {}, { item })
  expect(Math.abs(result.thresholdDb - thresholdDb)).toBeLessThan(0.02)
  expect(result).toMatchObject({
    rate: 0.5,
    shannonLimitDb: expect.closeTo(0.187, 3),
    beyondCapacity: false,
    trace: { converged: true },
  })
})

describe('Zhang, Lau and Sham, Protograph-Based LDPC Hadamard Codes', () => {
  test.each([
    ['order-4', 4 / 81, -1.31, -1.3],
    ['order-5', 4 / 190, -1.36, -1.34],
    ['order-8', 10 / 1245, -1.44, -1.42],
  ])('%s has its rate, and its unbiased threshold', async (id, rate, lowDb, highDb) => {
    const { result } = await runJob('proto.threshold', { runs: 2 }, { item: presetItem(id) })
    expect(result).toMatchObject({ rate, iterations: 300, beyondCapacity: false })
    expect(result.thresholdDb).toBeGreaterThan(lowDb - 0.02)
    expect(result.thresholdDb).toBeLessThan(highDb + 0.02)
  })

  test('histograms of 200 bins promise more than capacity, and are said to', async () => {
    const { result } = await runJob(
      'proto.threshold',
      { estimator: 'histogram', bins: 200, samples: 2500, iterations: 100, runs: 2 },
      { item: presetItem('order-4') },
    )
    expect(result.thresholdDb).toBeLessThan(result.shannonLimitDb)
    expect(result.beyondCapacity).toBe(true)
  })

  test('the punctured rates of section IV-B', () => {
    const rateOf = (id, changes) => designSize(presetItem(id, changes).data).rate
    expect(rateOf('order-4', { punctured: [5, 7] })).toBeCloseTo(0.0506, 4)
    expect(
      [2, 4, 5].map((bits) => rateOf('order-5', { puncturedHadamardBits: bits }).toFixed(3)),
    ).toEqual(['0.022', '0.024', '0.025'])
  })

  test('the order-4 code, at its full 1,327,104 bits, decodes random words at -1.19 dB in about 127 iterations', () =>
    withProject(async (project) => {
      const { id } = await project.library.addDraft(presetItem('order-4'))
      const lift = await finishJob(project, 'proto.lift', { z1: 32, z2: 512 }, id)
      expect(lift.result).toMatchObject({ n: 1_327_104, k: 65_536, girth: 10 })
      const { result } = await finishJob(
        project,
        'hadamard.simulate',
        { ebn0: '-1.19', maxFrames: 12, words: 'random' },
        lift.products[0].id,
      )
      expect(result.points[0].frameErrors).toBe(0)
      expect(Math.abs(result.points[0].meanIterations / 127 - 1)).toBeLessThan(0.15)
    }))
})
