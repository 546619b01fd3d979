<script setup lang="ts">
import { Check, Copy } from '@lucide/vue'
import { useClipboard } from '@vueuse/core'

defineProps<{ command: string }>()
const { copy, copied } = useClipboard({ legacy: true })
</script>

<template>
  <div class="command">
    <code class="grow">{{ command }}</code>
    <button
      type="button"
      class="button quiet icon small"
      aria-label="Copy the command"
      title="Copy the command"
      @click="copy(command)"
    >
      <component :is="copied ? Check : Copy" />
    </button>
  </div>
</template>

<style scoped>
.command {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 4px 4px 4px 10px;
  border-radius: var(--radius);
  background: var(--surface-muted);
}

code {
  color: var(--text-muted);
  font-size: 12px;
  overflow-wrap: anywhere;
}
</style>
