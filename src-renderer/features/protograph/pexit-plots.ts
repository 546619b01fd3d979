import type { PexitTrace } from '../../../src-main/contract/features/protograph.ts'
import type { Plot } from '../../../src-main/contract/plot.ts'

const unit = (label: string) => ({ label, min: 0, max: 1 })

export function pexitChart({ steps, ebN0Db }: PexitTrace): Plot {
  // What the columns send in one iteration answers what the checks sent in the one before.
  const answers = steps.flatMap((step, at) =>
    at === 0 || steps[at - 1].iteration === step.iteration - 1
      ? [{ x: steps[at - 1]?.fromChecks ?? 0, y: step.toChecks }]
      : [],
  )
  return {
    title: `PEXIT chart at ${ebN0Db} dB`,
    x: unit('Mean information from the checks'),
    y: unit('Mean information from the columns'),
    series: [
      { label: 'Columns', style: 'line', points: answers },
      {
        label: 'Checks',
        style: 'line',
        points: steps.map(({ fromChecks, toChecks }) => ({ x: fromChecks, y: toChecks })),
      },
    ],
  }
}

export function convergencePlot({ steps, ebN0Db }: PexitTrace): Plot {
  return {
    title: `Convergence at ${ebN0Db} dB`,
    x: { label: 'Iteration', min: 0, whole: true },
    y: unit('A posteriori information'),
    series: steps[0].columns.map((_, column) => ({
      label: `Column ${column + 1}`,
      style: column < 8 ? 'line' : 'dashed',
      points: steps.map(({ iteration, columns }) => ({ x: iteration, y: columns[column] })),
    })),
  }
}
