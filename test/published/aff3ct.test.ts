import { describe, expect, test } from 'vitest'
import { comparisonSettings } from '../../src-main/contract/comparison.ts'
import { compare } from '../../src-main/service/comparison/view.ts'
import { hasMatrices, matrixPath } from '../support/matrices.ts'
import { finishJob, importFile, withProject } from '../support/service.ts'
import { deviations } from '../support/statistics.ts'

describe.skipIf(!hasMatrices)('AFF3CT 3.0.2, flooding sum-product, 100 iterations', () => {
  test.each([
    ['MACKAY_504_1008.alist', 1008, 504, 6, 2, 1000, 72_232, 8.7e-4],
    ['WIMAX_288_576.alist', 576, 288, 6, 2, 1000, 65_833, 1.05e-3],
    ['10GBPS-ETHERNET_1723_2048.alist', 2048, 1723, 6, 3.4, 1000, 13_318, 2e-3],
    ['AR4JA_4096_8192.qc', 8192, 4096, 10, 0.9, 454, 4272, 9.9e-3],
  ])('%s', (file, sentBits, k, girth, ebN0Db, frameErrors, frames, ber) =>
    withProject(async (project) => {
      const { id, summary } = await importFile(project, matrixPath(file))
      expect(
        Object.fromEntries(summary.properties.map(({ key, value }) => [key, value])),
      ).toMatchObject({ sentBits, k, girth })
      const { result } = await finishJob(
        project,
        'ldpc.simulate',
        { ebn0: String(ebN0Db), frameErrors: frameErrors / 2 },
        id,
      )
      expect(deviations(result.points[0], { frameErrors, frames })).toBeLessThan(3.5)
      // Bursts of bit errors vary in size, which about doubles the variance.
      expect(Math.abs(Math.log(result.points[0].ber / ber))).toBeLessThan(
        3.5 * Math.sqrt((2 * 3) / frameErrors),
      )
    }),
  )

  test('its published WiMAX trace overlays our curve', () =>
    withProject(async (project) => {
      const code = await importFile(project, matrixPath('WIMAX_288_576.alist'))
      const trace = await importFile(project, matrixPath('WIMAX_288_576.curve.txt'))
      await finishJob(project, 'ldpc.simulate', { ebn0: '1.5:0.25:2.25', words: 'random' }, code.id)
      const { curves, table } = await compare(
        project,
        comparisonSettings.parse({ itemIds: [code.id, trace.id], target: 1e-3 }),
      )
      expect(curves[1]).toMatchObject({
        label: 'LDPC (576,288) SPA 100 ite. WiMAX',
        points: { length: 15 },
      })
      expect(Math.abs(table.rows[0][1] - table.rows[1][1])).toBeLessThan(0.1)
    }))
})
