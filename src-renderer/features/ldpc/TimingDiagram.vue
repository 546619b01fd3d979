<script setup lang="ts">
/** When each coefficient of the sliding-window encoder is on. */
defineProps<{
  register: { length: number; taps: { index: number; from: number; to: number }[] }
  steps: number
}>()
</script>

<template>
  <div class="timing">
    <template v-for="({ index, from, to }, at) in register.taps" :key="at">
      <span
        >g<sub>{{ index }}</sub></span
      >
      <span class="track"
        ><i
          :style="{
            left: `${(100 * from) / steps}%`,
            width: `${(100 * (to - from + 1)) / steps}%`,
          }"
      /></span>
      <span class="muted">t = {{ from === to ? from : `${from} to ${to}` }}</span>
    </template>
  </div>
</template>

<style scoped>
.timing {
  display: grid;
  grid-template-columns: auto 1fr auto;
  align-items: center;
  gap: 2px 12px;
  font-size: 13px;
  font-variant-numeric: tabular-nums;
}

.track {
  position: relative;
  height: 14px;
  border-bottom: 1px solid var(--border-strong);
}

i {
  position: absolute;
  min-width: 2px;
  height: 100%;
  background: var(--accent);
}
</style>
