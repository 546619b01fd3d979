<script setup lang="ts">
/** A sample of a series' line and mark, for a legend. */
import { computed } from 'vue'
import {
  PALETTES,
  seriesColour,
  seriesMark,
  type PlotSeries,
} from '../../src-main/contract/plot.ts'
import { theme } from '../state/theme.ts'

const { series, index } = defineProps<{ series: PlotSeries; index: number }>()

const MARK_PATHS = {
  circle: 'M8.5 6a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0',
  rect: 'M8.5 2.5h7v7h-7z',
  diamond: 'M12 1.5l4.5 4.5-4.5 4.5-4.5-4.5z',
  triangle: 'M12 2l4.5 8h-9z',
}

const colour = computed(() => seriesColour(series, index, PALETTES[theme.value]))
</script>

<template>
  <svg width="24" height="12" aria-hidden="true">
    <rect v-if="series.style === 'bars'" x="6" y="1" width="12" height="10" :fill="colour" />
    <path
      v-else
      d="M0 6h24"
      :stroke="colour"
      stroke-width="2"
      :stroke-dasharray="series.style === 'dashed' ? '6 3' : undefined"
    />
    <path
      v-if="(series.style ?? 'marked') === 'marked'"
      :d="MARK_PATHS[seriesMark(series, index)]"
      :fill="colour"
    />
  </svg>
</template>

<style scoped>
svg {
  flex: none;
}
</style>
