<script setup lang="ts">
defineProps<{ title?: string; description?: string }>()
</script>

<template>
  <section class="card stack">
    <header v-if="title || $slots.actions" class="row">
      <div class="grow heading">
        <h2 v-if="title">{{ title }}</h2>
        <p v-if="description" class="muted small">{{ description }}</p>
      </div>
      <slot name="actions" />
    </header>
    <slot />
  </section>
</template>

<style scoped>
.card {
  gap: 12px;
  padding: 14px 16px;
  border: 1px solid var(--border);
  border-radius: 10px;
  background: var(--surface);
}

.heading {
  flex-basis: 160px;
  overflow-wrap: anywhere;
}
</style>
