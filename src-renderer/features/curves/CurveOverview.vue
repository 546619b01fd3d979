<script setup lang="ts">
import type { Item } from '../../../src-main/contract/records.ts'
import PanelCard from '../../components/PanelCard.vue'
import ItemCurves from '../compare/ItemCurves.vue'

defineProps<{ item: Item }>()
</script>

<template>
  <PanelCard title="Curve"><ItemCurves :item-id="item.id" /></PanelCard>
</template>
