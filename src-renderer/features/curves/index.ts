import { ChartSpline } from '@lucide/vue'
import type { Feature } from '../feature.ts'
import CurveOverview from './CurveOverview.vue'

export const curvesFeature: Feature = {
  items: { curve: { label: 'Reference curve', icon: ChartSpline, overview: CurveOverview } },
}
