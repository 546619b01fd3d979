<script setup lang="ts">
/** One table of each class, a page at a time. */
import { computed, ref, watch } from 'vue'
import DataTable from '../../components/DataTable.vue'
import EmptyState from '../../components/EmptyState.vue'
import { useQuery } from '../../state/answer.ts'
import KeepButton from '../library/KeepButton.vue'

const { request } = defineProps<{ request: { outputs?: string; periods: string; kept: string } }>()

const PAGE = 1000

/** The last table of each page before the one on show. */
const cursors = ref<string[]>([])
watch(
  () => JSON.stringify(request),
  () => (cursors.value = []),
  { flush: 'sync' },
)
const { data } = useQuery('patterns.list', () => ({
  ...request,
  after: cursors.value.at(-1),
  count: PAGE + 1,
}))

const patterns = computed(() => data.value?.slice(0, PAGE) ?? [])
const table = computed(() => ({
  title: 'Patterns',
  columns: [
    { key: 'number', label: 'Number' },
    { key: 'table', label: 'Table' },
    { key: 'rate', label: 'Rate' },
    { key: 'effectivePeriod', label: 'Effective period' },
  ],
  rows: patterns.value.map(({ table, rate, effectivePeriod }, at) => [
    PAGE * cursors.value.length + at + 1,
    table,
    rate,
    effectivePeriod,
  ]),
}))
const hasMore = computed(() => (data.value?.length ?? 0) > PAGE)
</script>

<template>
  <EmptyState v-if="!data" busy title="Listing" />
  <DataTable v-else :table="table" :mono="['table']" max-height="max(240px, 100vh - 440px)">
    <template #actions="{ index }">
      <KeepButton
        :draft="{
          kind: 'pattern',
          name: patterns[index].table,
          data: { table: patterns[index].table },
        }"
      />
    </template>
  </DataTable>
  <div v-if="hasMore || cursors.length > 0" class="row">
    <button class="button small" :disabled="cursors.length === 0" @click="cursors.pop()">
      Previous {{ PAGE }}
    </button>
    <button
      class="button small"
      :disabled="!hasMore"
      @click="cursors.push(patterns[PAGE - 1].table)"
    >
      Next {{ PAGE }}
    </button>
  </div>
</template>
