<script setup lang="ts">
import { computed } from 'vue'
import type { Plot } from '../../../src-main/contract/plot.ts'
import type { Job } from '../../../src-main/contract/records.ts'
import type { SweepResult } from '../../../src-main/contract/sweep.ts'
import PlotView from '../../components/PlotView.vue'
import SweepResultView from '../jobs/SweepResultView.vue'

const { result } = defineProps<{ job: Job; result: SweepResult }>()

const plot = computed((): Plot => ({
  title: 'BER against iteration',
  x: { label: 'Iteration', min: 0, whole: true },
  y: { label: 'Bit error rate', log: true, max: 1 },
  series: result.points.map(({ ebN0Db, frames, tallies }) => ({
    label: `${ebN0Db} dB`,
    style: 'line',
    points: (tallies?.bitErrorsByIteration ?? []).map((errors, at) => ({
      x: at + 1,
      y: errors / frames / result.informationBits,
    })),
  })),
}))
</script>

<template>
  <SweepResultView :job="job" :result="result" />
  <PlotView v-if="result.points.length > 0" :plot="plot" height="280px">
    <template #controls
      ><h3>{{ plot.title }}</h3></template
    >
  </PlotView>
</template>
