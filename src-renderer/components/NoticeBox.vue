<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert } from '@lucide/vue'

const { tone = 'info' } = defineProps<{ tone?: 'info' | 'good' | 'warning' | 'danger' }>()

const ICONS = { info: Info, good: CircleCheck, warning: TriangleAlert, danger: CircleAlert }
</script>

<template>
  <div class="notice" :class="tone" :role="tone === 'danger' ? 'alert' : 'status'">
    <component :is="ICONS[tone]" />
    <div class="grow"><slot /></div>
  </div>
</template>

<style scoped>
.notice {
  display: flex;
  gap: 8px;
  padding: 8px 10px;
  border-radius: var(--radius);
  background: var(--accent-soft);
  font-size: 13px;
  overflow-wrap: anywhere;
}

svg {
  margin-top: 1px;
}

.good {
  background: var(--good-soft);
  color: var(--good);
}

.warning {
  background: var(--warning-soft);
  color: var(--warning);
}

.danger {
  background: var(--danger-soft);
  color: var(--danger);
}
</style>
