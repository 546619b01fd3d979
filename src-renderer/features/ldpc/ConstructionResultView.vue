<script setup lang="ts">
import { jobKind } from '../../../src-main/contract/catalogue.ts'
import type { ConstructionResult } from '../../../src-main/contract/features/ldpc-construction.ts'
import type { Job } from '../../../src-main/contract/records.ts'
import DataTable from '../../components/DataTable.vue'
import WeightsPlot from './WeightsPlot.vue'

defineProps<{ job: Job; result: ConstructionResult }>()
</script>

<template>
  <div class="columns charts">
    <WeightsPlot noun="Columns" :weights="result.columnWeights" />
    <WeightsPlot noun="Rows" :weights="result.rowWeights" />
  </div>
  <template v-for="table in jobKind(job.kind).tables(result).slice(0, 1)" :key="table.title">
    <h3>{{ table.title }}</h3>
    <DataTable :table="table" max-height="240px" />
  </template>
</template>
