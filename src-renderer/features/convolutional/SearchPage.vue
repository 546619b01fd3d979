<script setup lang="ts">
import JobPanel from '../jobs/JobPanel.vue'
import ParentPicker from './ParentPicker.vue'

const { kind = 'conv.search' } = defineProps<{ kind?: 'conv.search' | 'conv.family' }>()
</script>

<template>
  <JobPanel v-slot="{ values }" :kind="kind">
    <ParentPicker
      :model-value="String(values.generators)"
      @update:model-value="values.generators = $event"
    />
  </JobPanel>
</template>
