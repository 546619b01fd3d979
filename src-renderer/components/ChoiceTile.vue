<script setup lang="ts">
import type { Component } from 'vue'

defineProps<{ icon: Component; title: string; text: string; footnote?: string }>()
</script>

<template>
  <button type="button" class="tile">
    <span class="mark"><component :is="icon" /></span>
    <span class="words">
      <strong>{{ title }}</strong>
      <span class="muted text">{{ text }}</span>
      <span v-if="footnote" class="muted small"
        ><i>{{ footnote }}</i></span
      >
    </span>
  </button>
</template>

<style scoped>
.tile {
  display: flex;
  align-items: flex-start;
  gap: 12px;
  padding: 14px;
  border: 1px solid var(--border);
  border-radius: 10px;
  background: var(--surface);
  text-align: left;
  cursor: pointer;
}

.tile:hover {
  border-color: var(--accent);
}

.mark {
  display: flex;
  padding: 8px;
  border-radius: 8px;
  background: var(--accent-soft);
  color: var(--accent);
}

.words {
  display: flex;
  flex-direction: column;
  gap: 3px;
}

strong {
  font-weight: 620;
}

.text {
  font-size: 13px;
}
</style>
