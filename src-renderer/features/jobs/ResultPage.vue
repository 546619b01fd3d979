<script setup lang="ts">
import { SearchX } from '@lucide/vue'
import { computed } from 'vue'
import { jobKind } from '../../../src-main/contract/catalogue.ts'
import EmptyState from '../../components/EmptyState.vue'
import PageFrame from '../../components/PageFrame.vue'
import { itemLink } from '../../state/links.ts'
import { useWorkbench } from '../../state/workbench.ts'
import JobView from './JobView.vue'

const { id } = defineProps<{ id: string }>()
const bench = useWorkbench()
const job = computed(() => bench.jobsById.get(Number(id)))
const item = computed(() => bench.itemsById.get(job.value?.itemId ?? 0))
</script>

<template>
  <PageFrame :title="job ? jobKind(job.kind).label : 'Result'">
    <template v-if="job && item" #actions>
      <RouterLink class="button" :to="itemLink(item.id, job.kind)"
        ><span class="ellipsis">Open {{ item.name }}</span></RouterLink
      >
    </template>
    <JobView v-if="job" :key="job.id" :job="job" />
    <EmptyState v-else :icon="SearchX" title="This result is not in the project">
      <RouterLink class="button" to="/results">All results</RouterLink>
    </EmptyState>
  </PageFrame>
</template>

<style scoped>
.button {
  max-width: 320px;
}
</style>
