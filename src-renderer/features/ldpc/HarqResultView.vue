<script setup lang="ts">
import { computed } from 'vue'
import type { HarqPoint, HarqResult } from '../../../src-main/contract/features/ldpc-simulation.ts'
import type { Plot } from '../../../src-main/contract/plot.ts'
import type { Job } from '../../../src-main/contract/records.ts'
import PlotView from '../../components/PlotView.vue'
import ResultTables from '../jobs/ResultTables.vue'

const { result } = defineProps<{ job: Job; result: HarqResult }>()

const plots = computed((): Plot[] => {
  const points = (valueOf: (point: HarqPoint) => number) =>
    result.points.map((point) => ({ x: point.esN0Db, y: valueOf(point) }))
  const x = { label: 'Es/N0, dB' }
  return [
    {
      title: 'Throughput',
      x,
      y: { label: 'Information bits for each bit sent', min: 0, max: 1 },
      series: [
        { label: 'Throughput', points: points(({ throughput }) => throughput) },
        {
          label: 'Capacity of BPSK',
          style: 'dashed',
          colour: 'grey',
          points: points(({ capacity }) => capacity),
        },
      ],
    },
    {
      title: 'Transmissions',
      x,
      y: { label: 'Mean transmissions', min: 0, max: result.rates.length },
      series: [
        {
          label: 'Mean transmissions',
          points: points(({ meanTransmissions }) => meanTransmissions),
        },
      ],
    },
  ]
})
</script>

<template>
  <div class="columns charts">
    <PlotView v-for="plot in plots" :key="plot.title" :plot="plot" height="260px" />
  </div>
  <ResultTables :job="job" :result="result" />
</template>
