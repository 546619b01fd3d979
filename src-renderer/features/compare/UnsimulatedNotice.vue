<script setup lang="ts">
/** Offers to simulate those candidates that could have a curve and have none. */
import { computed } from 'vue'
import { jobKind, jobKindsFor } from '../../../src-main/contract/catalogue.ts'
import NoticeBox from '../../components/NoticeBox.vue'
import { itemLink } from '../../state/links.ts'
import { useWorkbench } from '../../state/workbench.ts'

const { itemIds } = defineProps<{ itemIds: number[] }>()

const MOST_SHOWN = 5

const bench = useWorkbench()
const waiting = computed(() => {
  const simulated = new Set(
    bench.jobs.filter(({ kind }) => jobKind(kind).curve).map(({ itemId }) => itemId),
  )
  return bench.items
    .filter(({ id }) => itemIds.includes(id) && !simulated.has(id))
    .flatMap((item) =>
      jobKindsFor(item.kind)
        .filter((kind) => jobKind(kind).curve)
        .slice(0, 1)
        .map((kind) => ({ item, kind })),
    )
})
</script>

<template>
  <NoticeBox v-if="waiting.length > 0">
    <div class="row">
      Not simulated yet:
      <RouterLink
        v-for="{ item, kind } in waiting.slice(0, MOST_SHOWN)"
        :key="item.id"
        :to="itemLink(item.id, kind)"
        >{{ item.name }}</RouterLink
      >
      <span v-if="waiting.length > MOST_SHOWN">and {{ waiting.length - MOST_SHOWN }} more</span>
    </div>
  </NoticeBox>
</template>
