<script setup lang="ts" generic="Preset extends { name: string; hint?: string }">
import { computed } from 'vue'
import MenuButton from './MenuButton.vue'

const { presets } = defineProps<{ label: string; presets: Preset[] }>()
const emit = defineEmits<{ choose: [preset: Preset] }>()

const entries = computed(() =>
  presets.map((preset) => ({
    label: preset.name,
    hint: preset.hint,
    run: () => emit('choose', preset),
  })),
)
</script>

<template>
  <MenuButton class="small presets" :label="label" :entries="entries" />
</template>

<style>
.presets {
  align-self: flex-start;
}
</style>
