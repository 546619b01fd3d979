<script setup lang="ts">
import { ChartSpline } from '@lucide/vue'
import { computed } from 'vue'
import { comparisonPlot } from '../../../src-main/contract/comparison.ts'
import type { ComparisonSettings, ComparisonView } from '../../../src-main/contract/comparison.ts'
import { METRICS, type Metric } from '../../../src-main/contract/curve.ts'
import EmptyState from '../../components/EmptyState.vue'
import PlotView from '../../components/PlotView.vue'
import SegmentedControl from '../../components/SegmentedControl.vue'

const { view, settings } = defineProps<{
  view: ComparisonView
  settings: ComparisonSettings
  noExport?: boolean
  height?: string
}>()
const metric = defineModel<Metric>('metric', { required: true })

const SHORT_NAMES = { ber: 'BER', fer: 'FER', meanIterations: 'Iterations' }

const plots = computed(() => {
  const all = (Object.keys(METRICS) as Metric[]).map(
    (name) => [name, comparisonPlot(view, settings, name)] as const,
  )
  return new Map(all.filter(([name, plot]) => plot.series.length > 0 || name === metric.value))
})
const choices = computed(() =>
  Object.fromEntries([...plots.value.keys()].map((name) => [name, SHORT_NAMES[name]])),
)
const plot = computed(() => plots.value.get(metric.value))
</script>

<template>
  <PlotView
    v-if="plot && view.curves.length > 0"
    :plot="plot"
    :no-export="noExport"
    :height="height"
  >
    <template #controls
      ><SegmentedControl
        v-if="plots.size > 1"
        v-model="metric"
        label="What to draw"
        :choices="choices"
    /></template>
  </PlotView>
  <EmptyState
    v-else
    :icon="ChartSpline"
    title="No curve yet"
    text="Curves show here as soon as a simulation has its first frames."
  />
</template>
