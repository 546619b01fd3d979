<script setup lang="ts">
/** One job: its state, its result so far, what it made, and the command that reproduces it. */
import { Ellipsis, GitCompareArrows, ListPlus } from '@lucide/vue'
import { computed, ref } from 'vue'
import { jobKind } from '../../../src-main/contract/catalogue.ts'
import { jobCommand } from '../../../src-main/contract/command-line.ts'
import type { Job } from '../../../src-main/contract/records.ts'
import CommandLine from '../../components/CommandLine.vue'
import EmptyState from '../../components/EmptyState.vue'
import MenuButton from '../../components/MenuButton.vue'
import NoticeBox from '../../components/NoticeBox.vue'
import PanelCard from '../../components/PanelCard.vue'
import { useJobResult } from '../../state/answer.ts'
import { compareLink } from '../../state/links.ts'
import { useWorkbench } from '../../state/workbench.ts'
import { resultView } from '../registry.ts'
import ExtendDialog from './ExtendDialog.vue'
import { jobMenu } from './job-actions.ts'
import { progressText } from './job-status.ts'
import JobControls from './JobControls.vue'
import JobStatusBadge from './JobStatusBadge.vue'
import NextSteps from './NextSteps.vue'
import ResultTables from './ResultTables.vue'
import SweepResultView from './SweepResultView.vue'

const { job } = defineProps<{ job: Job }>()

const bench = useWorkbench()
const kind = jobKind(job.kind)
const view = resultView(job.kind) ?? (kind.curve ? SweepResultView : ResultTables)
const { data: result } = useJobResult(() => job)
const products = computed(() => bench.items.filter(({ jobId }) => jobId === job.id))
const extending = ref(false)
</script>

<template>
  <PanelCard :title="job.title" role="region" aria-label="Result" :data-job="job.id">
    <template #actions>
      <JobStatusBadge :job="job" />
      <span class="small muted">{{ progressText(job) }}</span>
      <JobControls :job="job" />
      <button v-if="kind.extendable" class="button small" @click="extending = true">
        <ListPlus />Extend
      </button>
      <RouterLink
        v-if="job.itemId && (kind.curve || kind.properties)"
        class="button small"
        :to="compareLink([job.itemId])"
      >
        <GitCompareArrows />Compare
      </RouterLink>
      <MenuButton
        class="quiet small"
        label="More for this result"
        :icon="Ellipsis"
        icon-only
        :entries="jobMenu(job)"
      />
    </template>
    <NoticeBox v-if="job.error" tone="danger">{{ job.error }}</NoticeBox>
    <NextSteps v-for="item in products" :key="item.id" :item="item" />
    <component :is="view" v-if="result" :job="job" :result="result" />
    <EmptyState
      v-else-if="job.status === 'running'"
      busy
      title="Working"
      text="Results show here as they come. You can go on with something else."
    />
    <EmptyState
      v-else-if="result === null && !job.error"
      title="No result yet"
      text="Resume the job to get one."
    />
    <CommandLine :command="jobCommand(job, bench.project?.path ?? '')" />
    <ExtendDialog v-if="extending" :job="job" @close="extending = false" />
  </PanelCard>
</template>
