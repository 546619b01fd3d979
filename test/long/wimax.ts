/** The WiMAX code deep in its waterfall, against AFF3CT's published curve, in both precisions. */
import assert from 'node:assert'
import { matrixPath } from '../support/matrices.ts'
import { finishJob, importFile, withProject } from '../support/service.ts'
import { deviations } from '../support/statistics.ts'

const PUBLISHED = [
  { ebn0: '3', frames: 2_479_917, frameErrors: 100 },
  { ebn0: '3.5', frames: 35_534_400, frameErrors: 100 },
]

await withProject(async (project) => {
  const { id } = await importFile(project, matrixPath('WIMAX_288_576.alist'))
  for (const published of PUBLISHED) {
    for (const precision of ['single', 'double']) {
      const spec = {
        ebn0: published.ebn0,
        precision,
        frameErrors: 1e9,
        maxFrames: published.frames,
      }
      const [point] = (await finishJob(project, 'ldpc.simulate', spec, id)).result.points
      console.log(
        `${published.ebn0} dB, ${precision}: ${point.frameErrors} of ${point.frames} frames, BER ${point.ber.toExponential(2)}`,
      )
      assert(deviations(point, published) < 3.5)
    }
  }
})
