<script setup lang="ts">
import { computed, ref } from 'vue'
import { useWorkbench } from '../../state/workbench.ts'
import { matchesSearch } from '../library/search.ts'

const chosen = defineModel<number[]>({ required: true })

const MOST_SHOWN = 100
const SEARCH_FROM = 8

const bench = useWorkbench()
const search = ref('')
/** Those chosen when the page opened come first. Later choices do not move under the pointer. */
const first = new Set(chosen.value)
const found = computed(() =>
  bench.items
    .filter((item) => matchesSearch(item, search.value))
    .sort((left, right) => Number(first.has(right.id)) - Number(first.has(left.id))),
)
</script>

<template>
  <input
    v-if="bench.items.length >= SEARCH_FROM"
    v-model="search"
    class="input"
    type="search"
    placeholder="Search"
    aria-label="Search the candidates"
  />
  <div class="list" role="group" aria-label="Candidates to compare">
    <label
      v-for="item in found.slice(0, MOST_SHOWN)"
      :key="item.id"
      class="check"
      :title="item.name"
    >
      <input v-model="chosen" type="checkbox" :value="item.id" />
      <span class="grow">
        <span class="ellipsis">{{ item.name }}</span>
        <span class="ellipsis muted small">{{ item.summary.headline }}</span>
      </span>
    </label>
    <p v-if="found.length > MOST_SHOWN" class="muted small">
      Search to see the other {{ found.length - MOST_SHOWN }}.
    </p>
    <p v-if="found.length === 0" class="muted small">Nothing matches.</p>
  </div>
</template>

<style scoped>
.list {
  max-height: 36vh;
  margin: 0 -6px;
  overflow-y: auto;
}

label {
  gap: 10px;
  padding: 3px 6px;
  border-radius: 5px;
}

label:hover {
  background: var(--surface-muted);
}

.ellipsis {
  display: block;
}
</style>
