<script setup lang="ts">
/** A result as the plain tables that its kind of job declares. */
import { computed } from 'vue'
import { jobKind } from '../../../src-main/contract/catalogue.ts'
import type { Job } from '../../../src-main/contract/records.ts'
import DataTable from '../../components/DataTable.vue'

const { job, result } = defineProps<{ job: Job; result: unknown }>()
const kind = computed(() => jobKind(job.kind))
const tables = computed(() => kind.value.tables(result))
</script>

<template>
  <div class="stack">
    <template v-for="(table, at) in tables" :key="at">
      <h3 v-if="tables.length > 1">{{ table.title }}</h3>
      <DataTable :table="table" />
    </template>
  </div>
</template>
