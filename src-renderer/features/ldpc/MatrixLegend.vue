<script setup lang="ts">
import { computed } from 'vue'
import { theme } from '../../state/theme.ts'
import { NEVER_RECOVERED, pixelColour, SENT, STEP_COLOURS } from './matrix-colours.ts'

const { pixels } = defineProps<{ pixels: Uint8Array }>()

const values = computed(() =>
  [...new Set(pixels)].filter(Boolean).sort((left, right) => left - right),
)
const named = computed(() =>
  values.value.filter((value) => value <= SENT + STEP_COLOURS || value === NEVER_RECOVERED),
)

function meaning(value: number): string {
  if (value === SENT) return 'Always sent'
  return value === NEVER_RECOVERED ? 'Never recovered' : `${value - 1}-step recoverable`
}
</script>

<template>
  <p v-if="values.some((value) => value !== SENT)" class="row small legend">
    <span v-for="value in named" :key="value"
      ><i :style="{ background: pixelColour(value, theme) }" />{{ meaning(value) }}</span
    >
    <span v-if="named.length < values.length" class="muted">and so on, in the same colours</span>
  </p>
</template>

<style scoped>
.legend {
  justify-content: center;
  gap: 2px 14px;
}

i {
  display: inline-block;
  width: 10px;
  height: 10px;
  margin-right: 5px;
  border-radius: 2px;
}
</style>
