<script setup lang="ts">
/** Counts by period, or for one rate, like the tables of Bégin's paper. */
import { reactive } from 'vue'
import { countTable } from '../../../src-main/contract/features/patterns.ts'
import DataTable from '../../components/DataTable.vue'
import FormField from '../../components/FormField.vue'
import { errorAt, useQuery } from '../../state/answer.ts'

const typed = reactive({ outputs: '2', maxPeriod: '12', rate: '' })
const { data, failure } = useQuery('patterns.table', () => ({
  ...typed,
  rate: typed.rate.trim() || undefined,
}))
</script>

<template>
  <div class="fields">
    <FormField
      v-model="typed.outputs"
      label="Outputs in the table"
      :error="errorAt(failure, 'outputs')"
    />
    <FormField
      v-model="typed.maxPeriod"
      label="Largest period"
      :error="errorAt(failure, 'maxPeriod')"
    />
    <FormField
      v-model="typed.rate"
      label="Only this rate"
      placeholder="2/3"
      :error="errorAt(failure, 'rate')"
    />
  </div>
  <DataTable v-if="data" :table="{ ...countTable(data), note: data.title }" />
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 12px;
}
</style>
