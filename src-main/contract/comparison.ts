import { z } from 'zod'
import { curvePlot, type CapacityLimit, type Curve, type Metric } from './curve.ts'
import { PLOT_FORMATS, type Plot } from './plot.ts'
import { id, userName } from './records.ts'
import type { Table } from './table.ts'

const TARGET_RULE = 'The target error rate lies between 0 and 1, such as 1e-5.'

/** What is saved of a comparison. Its curves are always read afresh from the results. */
export const comparisonSettings = z.object({
  name: userName.default('Comparison'),
  itemIds: z.array(id),
  /** The keys of curves that are switched off. */
  hidden: z.array(z.string()).default([]),
  metric: z.enum(['ber', 'fer', 'meanIterations']).default('ber'),
  /** The table gives the Eb/N0 needed for this FER where that is drawn, and else for this BER. */
  target: z.number(TARGET_RULE).gt(0, TARGET_RULE).lt(1, TARGET_RULE).default(1e-4),
  uncoded: z.boolean().default(true),
  capacity: z.boolean().default(true),
  bounds: z.boolean().default(true),
  intervals: z.boolean().default(true),
})

export type ComparisonSettings = z.output<typeof comparisonSettings>
export type Comparison = ComparisonSettings & { id: number }

export interface ComparisonView {
  /** Hidden ones too. */
  curves: Curve[]
  limits: CapacityLimit[]
  /** A row for each shown curve, and for each candidate without one. */
  table: Table
}

export const COMPARISON_FORMATS = {
  ...PLOT_FORMATS,
  csv: 'CSV of the curves, with raw counts',
  'table-csv': 'CSV of the table',
  'table-latex': 'LaTeX table',
  html: 'HTML report',
} as const

export type ComparisonFormat = keyof typeof COMPARISON_FORMATS

export const shownCurves = ({ curves }: ComparisonView, { hidden }: ComparisonSettings) =>
  curves.filter(({ key }) => !hidden.includes(key))

export function comparisonPlot(
  view: ComparisonView,
  settings: ComparisonSettings,
  metric: Metric = settings.metric,
): Plot {
  const { name: title, intervals } = settings
  return curvePlot(shownCurves(view, settings), view.limits, { title, metric, intervals })
}
