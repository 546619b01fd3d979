<script setup lang="ts">
import { computed } from 'vue'
import type { Item } from '../../../src-main/contract/records.ts'
import DataTable from '../../components/DataTable.vue'
import { formatDate } from '../../state/dates.ts'
import { itemLink } from '../../state/links.ts'
import { itemView } from '../registry.ts'

const { items } = defineProps<{ items: Item[] }>()
const chosen = defineModel<Set<number>>({ required: true })

const table = computed(() => ({
  title: 'Items',
  columns: [
    { key: 'name', label: 'Name' },
    { key: 'kind', label: 'Kind' },
    { key: 'headline', label: 'Summary' },
    { key: 'tags', label: 'Tags' },
    { key: 'createdAt', label: 'Added' },
  ],
  rows: items.map(({ name, kind, summary, tags, createdAt }) => [
    name,
    itemView(kind).label,
    summary.headline,
    tags.join(', '),
    createdAt,
  ]),
}))

const allChosen = computed({
  get: () => items.every(({ id }) => chosen.value.has(id)),
  set: (all) => (chosen.value = new Set(all ? items.map(({ id }) => id) : [])),
})
</script>

<template>
  <DataTable :table="table" max-height="100%">
    <template #lead-heading>
      <label class="check"
        ><input v-model="allChosen" type="checkbox" /><span class="visually-hidden"
          >Choose all</span
        ></label
      >
    </template>
    <template #lead="{ index }">
      <label class="check"
        ><input
          v-model="chosen"
          type="checkbox"
          :value="items[index].id"
          :aria-label="`Choose ${items[index].name}`"
      /></label>
    </template>
    <template #cell-name="{ index }">
      <RouterLink class="name" :to="itemLink(items[index].id)">{{ items[index].name }}</RouterLink>
    </template>
    <template #cell-kind="{ index }">
      <span class="kind muted"
        ><component :is="itemView(items[index].kind).icon" />{{
          itemView(items[index].kind).label
        }}</span
      >
    </template>
    <template #cell-tags="{ index }">
      <span v-for="tag in items[index].tags" :key="tag" class="badge">{{ tag }}</span>
    </template>
    <template #cell-createdAt="{ index }"
      ><span class="muted">{{ formatDate(items[index].createdAt) }}</span></template
    >
  </DataTable>
</template>

<style scoped>
.name {
  font-weight: 560;
  text-decoration: none;
}

.name:hover {
  text-decoration: underline;
}

.kind {
  display: flex;
  align-items: center;
  gap: 6px;
}

.badge {
  margin-right: 4px;
}
</style>
