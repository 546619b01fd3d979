<script setup lang="ts">
import { Minus, Plus } from '@lucide/vue'

/** `noun` completes "Add a" and "Remove a". */
defineProps<{ noun: string; canRemove: boolean; canAdd: boolean }>()
const emit = defineEmits<{ step: [change: 1 | -1] }>()
</script>

<template>
  <span class="stepper">
    <button
      type="button"
      class="button icon small"
      :aria-label="`Remove a ${noun}`"
      :title="`Remove a ${noun}`"
      :disabled="!canRemove"
      @click="emit('step', -1)"
    >
      <Minus />
    </button>
    <button
      type="button"
      class="button icon small"
      :aria-label="`Add a ${noun}`"
      :title="`Add a ${noun}`"
      :disabled="!canAdd"
      @click="emit('step', 1)"
    >
      <Plus />
    </button>
  </span>
</template>

<style scoped>
.stepper {
  display: inline-flex;
  gap: 3px;
}
</style>
