<script setup lang="ts">
import { Moon, Sun } from '@lucide/vue'
import { computed } from 'vue'
import { theme, toggleTheme } from '../state/theme.ts'

const label = computed(() => `Switch to the ${theme.value === 'dark' ? 'light' : 'dark'} theme`)
</script>

<template>
  <button class="button quiet icon" :aria-label="label" :title="label" @click="toggleTheme">
    <component :is="theme === 'dark' ? Sun : Moon" />
  </button>
</template>
