<script setup lang="ts">
import { Ruler } from '@lucide/vue'
import { shallowRef } from 'vue'
import type { FormValues } from '../jobs/job-form.ts'
import JobPanel from '../jobs/JobPanel.vue'
import SizeDialog from './SizeDialog.vue'

/** The values of the form, while the dialog is choosing a size for it. */
const sizing = shallowRef<FormValues>()
</script>

<template>
  <JobPanel v-slot="{ values }" kind="proto.search">
    <div>
      <button type="button" class="button small" @click="sizing = values">
        <Ruler />Sizes for a rate
      </button>
    </div>
  </JobPanel>
  <SizeDialog
    v-if="sizing"
    :hadamard="sizing.hadamard === true"
    :punctured-columns="Number(sizing.puncturedColumns) || 0"
    @choose="Object.assign(sizing, $event)"
    @close="sizing = undefined"
  />
</template>
