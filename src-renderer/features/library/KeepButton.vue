<script setup lang="ts">
/** Adds a row of a result to the library, and then leads there. */
import { computed } from 'vue'
import type { ItemDraft } from '../../../src-main/contract/records.ts'
import { itemLink } from '../../state/links.ts'
import { useWorkbench } from '../../state/workbench.ts'

const { draft, parentId } = defineProps<{ draft: ItemDraft; parentId?: number }>()

const bench = useWorkbench()
const kept = computed(() =>
  bench.items.find(({ kind, name }) => kind === draft.kind && name === draft.name),
)
</script>

<template>
  <RouterLink
    v-if="kept"
    class="button small quiet"
    :to="itemLink(kept.id)"
    :aria-label="`Open ${draft.name}`"
    >Open</RouterLink
  >
  <button
    v-else
    class="button small"
    :aria-label="`Save ${draft.name}`"
    @click="bench.addItem(draft, parentId)"
  >
    Save
  </button>
</template>
