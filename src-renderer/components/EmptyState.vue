<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue'
import type { Component } from 'vue'

defineProps<{ title: string; text?: string; icon?: Component; busy?: boolean }>()
</script>

<template>
  <div class="empty" :role="busy ? 'status' : undefined">
    <component :is="busy ? LoaderCircle : icon" v-if="busy || icon" :class="{ spinning: busy }" />
    <strong>{{ title }}</strong>
    <p v-if="text" class="muted">{{ text }}</p>
    <div v-if="$slots.default" class="row"><slot /></div>
  </div>
</template>

<style scoped>
.empty {
  display: flex;
  flex-direction: column;
  align-items: center;
  gap: 6px;
  padding: 40px 16px;
  text-align: center;
}

.empty > svg {
  width: 28px;
  height: 28px;
  color: var(--text-muted);
}

p {
  max-width: 460px;
}

.row {
  justify-content: center;
  margin-top: 8px;
}

.spinning {
  animation: spin 1s linear infinite;
}

@keyframes spin {
  to {
    rotate: 1turn;
  }
}
</style>
