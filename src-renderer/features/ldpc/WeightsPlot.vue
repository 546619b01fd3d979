<script setup lang="ts">
/** How many columns or rows have each weight, beside the target if there is one. */
import { computed } from 'vue'
import type { Plot } from '../../../src-main/contract/plot.ts'
import PlotView from '../../components/PlotView.vue'

const { noun, weights } = defineProps<{
  noun: string
  weights: { weight: number; count: number; target?: number }[]
}>()

const plot = computed((): Plot => {
  const bars = (label: string, key: 'count' | 'target') => ({
    label,
    style: 'bars' as const,
    colour: key === 'target' ? ('grey' as const) : 0,
    points: weights.map((entry) => ({ x: entry.weight, y: entry[key] ?? 0 })),
  })
  const series =
    weights[0]?.target === undefined
      ? [bars(noun, 'count')]
      : [bars('Target', 'target'), bars('Built', 'count')]
  const x = {
    label: 'Weight',
    whole: true,
    min: weights[0].weight - 1,
    max: weights[weights.length - 1].weight + 1,
  }
  return {
    title: `Weights of ${noun.toLowerCase()}`,
    x,
    y: { label: noun, min: 0, whole: true },
    series,
  }
})
</script>

<template>
  <PlotView :plot="plot" height="200px">
    <template #controls
      ><h3>{{ plot.title }}</h3></template
    >
  </PlotView>
</template>
