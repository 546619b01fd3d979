<script setup lang="ts">
/** All the curves of one item. */
import { computed, ref } from 'vue'
import { comparisonSettings } from '../../../src-main/contract/comparison.ts'
import type { Metric } from '../../../src-main/contract/curve.ts'
import NoticeBox from '../../components/NoticeBox.vue'
import { useWorkbench } from '../../state/workbench.ts'
import { useComparisonView } from './comparison-view.ts'
import CurvesPlot from './CurvesPlot.vue'

const { itemId } = defineProps<{ itemId: number }>()

const bench = useWorkbench()
const metric = ref<Metric>('ber')
const settings = computed(() =>
  comparisonSettings.parse({ name: bench.itemsById.get(itemId)?.name, itemIds: [itemId] }),
)
const { data: view, failure } = useComparisonView(() => settings.value)
</script>

<template>
  <CurvesPlot v-if="view" v-model:metric="metric" :view="view" :settings="settings" />
  <NoticeBox v-else-if="failure" tone="danger">{{ failure.message }}</NoticeBox>
</template>
