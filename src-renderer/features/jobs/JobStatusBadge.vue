<script setup lang="ts">
import type { Job } from '../../../src-main/contract/records.ts'
import { STATUSES } from './job-status.ts'

defineProps<{ job: Job }>()
</script>

<template>
  <span class="badge" :class="STATUSES[job.status].tone">{{ STATUSES[job.status].label }}</span>
</template>
