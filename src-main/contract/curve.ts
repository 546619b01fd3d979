/** Error-rate curves, whether simulated, imported or calculated, and how they are drawn. */
import type { Plot, PlotPoint, PlotSeries } from './plot.ts'
import type { SweepPoint } from './sweep.ts'
import { formatCell } from './table.ts'

export const METRICS = {
  ber: 'Bit error rate',
  fer: 'Frame error rate',
  meanIterations: 'Mean iterations',
} as const

export type Metric = keyof typeof METRICS

export type CurvePoint = Partial<SweepPoint> & { ebN0Db: number }

export interface Curve {
  /** Stays the same from one look to the next: `job 12`. */
  key: string
  label: string
  source: 'simulated' | 'imported' | 'bound' | 'uncoded'
  /** Curves of one colour belong together, such as a simulation and its bound. */
  colour: PlotSeries['colour']
  points: CurvePoint[]
}

export interface CapacityLimit {
  rate: number
  ebN0Db: number
}

export interface CurveView {
  title: string
  metric: Metric
  intervals: boolean
}

const STYLES = {
  simulated: 'marked',
  imported: 'marked',
  bound: 'dashed',
  uncoded: 'dashed',
} as const

function plotPoint(point: CurvePoint, { metric, intervals }: CurveView): PlotPoint[] {
  const { ebN0Db: x, frames, frameErrors, [metric]: y } = point
  if (y === undefined) return []
  const counted = frames !== undefined && frameErrors !== undefined
  const detail = counted
    ? `${formatCell(frameErrors)} of ${formatCell(frames)} frames wrong`
    : undefined
  if (metric === 'meanIterations') return point.iterations === 0 ? [] : [{ x, y, detail }]
  const interval = point[`${metric}Interval`]
  if (y === 0) return interval ? [{ x, y: interval[1], upperBound: true, detail }] : []
  return [{ x, y, detail, interval: intervals ? interval : undefined }]
}

/** Calculated curves fall for ever; the axis ends below the lowest measured point. */
function errorRateAxis(series: PlotSeries[]): Partial<Plot['y']> {
  const measured = series.filter(({ style }) => style === 'marked').flatMap(({ points }) => points)
  const lowest = measured.reduce((least, { y }) => Math.min(least, y), measured.length ? 0.1 : 1e-8)
  return { log: true, min: Number(`1e${Math.floor(Math.log10(lowest * 0.8))}`), max: 1 }
}

export function curvePlot(curves: Curve[], limits: CapacityLimit[], view: CurveView): Plot {
  const series = curves
    .map(({ label, source, colour, points }) => ({
      label,
      colour,
      style: STYLES[source],
      points: points.flatMap((point) => plotPoint(point, view)),
    }))
    .filter(({ points }) => points.length > 0)
  const scale = view.metric === 'meanIterations' ? { min: 0 } : errorRateAxis(series)
  return {
    title: view.title,
    x: { label: 'Eb/N0, dB' },
    y: { label: METRICS[view.metric], ...scale },
    series,
    markers: limits.map(({ rate, ebN0Db }) => ({
      x: ebN0Db,
      label: `Capacity at rate ${Number(rate.toPrecision(3))}`,
    })),
  }
}

/**
 * The Eb/N0 at which a curve falls to `target` for good, by a straight line on the logarithmic
 * plot between two points that both have errors. Null where no two such points enclose it.
 */
export function requiredEbN0Db(points: CurvePoint[], metric: 'ber' | 'fer', target: number) {
  const known = points.flatMap(({ ebN0Db, [metric]: rate }) => (rate ? [{ ebN0Db, rate }] : []))
  const last = known.findLastIndex(({ rate }) => rate >= target)
  if (last < 0) return null
  const [above, below] = [known[last], known.at(last + 1)]
  if (!below) return above.rate === target ? above.ebN0Db : null
  const share = Math.log(above.rate / target) / Math.log(above.rate / below.rate)
  return above.ebN0Db + share * (below.ebN0Db - above.ebN0Db)
}
