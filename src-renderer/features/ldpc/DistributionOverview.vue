<script setup lang="ts">
import { Hammer, SquarePen } from '@lucide/vue'
import { distributionText } from '../../../src-main/contract/features/ldpc-distributions.ts'
import type { Item } from '../../../src-main/contract/records.ts'
import PanelCard from '../../components/PanelCard.vue'
import { useItemData, useQuery } from '../../state/answer.ts'
import { toolLink } from '../../state/links.ts'
import ExitChart from './ExitChart.vue'

const { item } = defineProps<{ item: Item }>()

const { data: ensemble } = useItemData<'distribution'>(() => item)
const { data: chart } = useQuery('distribution.chart', () => {
  if (!ensemble.value) return undefined
  return {
    lambda: distributionText(ensemble.value.lambda),
    rho: distributionText(ensemble.value.rho),
    form: 'edge' as const,
  }
})
</script>

<template>
  <PanelCard title="EXIT chart">
    <template #actions>
      <RouterLink class="button small" :to="toolLink('distributions', { from: item.id })"
        ><SquarePen />Edit a copy</RouterLink
      >
      <RouterLink class="button small primary" :to="toolLink('build', { from: item.id })"
        ><Hammer />Build a code with it</RouterLink
      >
    </template>
    <ExitChart v-if="chart" :chart="chart" />
  </PanelCard>
</template>
