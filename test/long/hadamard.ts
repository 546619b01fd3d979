/**
 * LDPC-Hadamard codes at the sizes of Zhang, Lau and Sham. Name the parts to run:
 * `printed` (their decoding points), `punctured` (their Table VII), `ours` and `order10` (our own finds).
 */
import assert from 'node:assert'
import { presetItem } from '../support/protomatrices.ts'
import { finishJob, withProject } from '../support/service.ts'

async function decode(item, [z1, z2], specs, options) {
  return withProject(async (project) => {
    const { id } = await project.library.addDraft(item)
    const { result: lift, products } = await finishJob(project, 'proto.lift', { z1, z2 }, id)
    console.log(`${item.name}: ${lift.n} bits, girth ${lift.girth}`)
    const points = []
    for (const spec of specs) {
      const { result } = await finishJob(
        project,
        'hadamard.simulate',
        { frameErrors: 1e9, ...spec },
        products[0].id,
      )
      for (const { ebN0Db, frames, frameErrors, ber, meanIterations, seconds } of result.points) {
        const rates = `${frameErrors} of ${frames} frames wrong, BER ${ber.toExponential(1)}`
        console.log(
          `  ${ebN0Db} dB, ${spec.words ?? 'zero'}: ${rates}, ${meanIterations.toFixed(1)} iterations, ${seconds.toFixed(0)} s`,
        )
      }
      points.push(...result.points)
    }
    return points
  }, options)
}

const PARTS = {
  async printed() {
    const printed = [
      ['order-4', [32, 512], '-1.19', 127, 64],
      ['order-5', [32, 512], '-1.24', 119, 64],
      ['order-8', [16, 1280], '-1.35', 139, 8],
    ]
    for (const [id, lift, ebn0, iterations, maxFrames] of printed) {
      const specs = ['zero', 'random'].map((words) => ({ ebn0, maxFrames, words }))
      for (const point of await decode(presetItem(id), lift, specs)) {
        assert(point.frameErrors === 0 && Math.abs(point.meanIterations / iterations - 1) < 0.15)
      }
    }
  },

  async punctured() {
    for (const column of [1, 10]) {
      console.log(`Column ${column} punctured`)
      await decode(
        presetItem('order-4', { punctured: [column - 1] }),
        [32, 512],
        [{ ebn0: '-1.19', maxFrames: 4000 }],
      )
    }
  },

  async ours() {
    for (const id of ['order-4', 'order-4-ours']) {
      await decode(presetItem(id), [32, 512], [{ ebn0: '-1.31,-1.28,-1.25,-1.19', maxFrames: 100 }])
    }
  },

  async order10() {
    await decode(presetItem('order-10-ours'), [20, 1280], [{ ebn0: '-1.43,-1.38', maxFrames: 2 }], {
      threads: 1,
    })
    console.log(
      `Peak memory of the process, with one worker: ${(process.resourceUsage().maxRSS / 2 ** 20).toFixed(2)} GiB`,
    )
  },
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS))
  await PARTS[name]()
