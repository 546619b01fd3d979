<script setup lang="ts">
import { jobKind } from '../../src-main/contract/catalogue.ts'
import PageFrame from '../components/PageFrame.vue'
import JobPanel from '../features/jobs/JobPanel.vue'
import { findTool } from '../features/registry.ts'

const { id } = defineProps<{ id: string }>()
const tool = findTool(id)
</script>

<template>
  <PageFrame v-if="!tool" title="There is no such page" />
  <PageFrame v-else-if="'job' in tool" :title="jobKind(tool.job).label">
    <JobPanel :kind="tool.job" />
  </PageFrame>
  <PageFrame v-else :title="tool.label" :description="tool.description">
    <component :is="tool.page" />
  </PageFrame>
</template>
