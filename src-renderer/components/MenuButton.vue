<script setup lang="ts">
import { ChevronDown } from '@lucide/vue'
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui'
import type { Component } from 'vue'
import type { MenuEntry } from './menu.ts'

defineOptions({ inheritAttrs: false })
defineProps<{ label: string; entries: MenuEntry[]; icon?: Component; iconOnly?: boolean }>()
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger
      class="button"
      :class="{ icon: iconOnly }"
      :aria-label="iconOnly ? label : undefined"
      :title="iconOnly ? label : undefined"
      v-bind="$attrs"
    >
      <component :is="icon" v-if="icon" />
      <template v-if="!iconOnly"
        ><span class="ellipsis">{{ label }}</span
        ><ChevronDown
      /></template>
    </DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent class="menu" align="end" :side-offset="4" :collision-padding="8">
        <DropdownMenuItem
          v-for="(entry, at) in entries"
          :key="at"
          class="menu-entry"
          @select="entry.run()"
        >
          <span class="grow">{{ entry.label }}</span>
          <span v-if="entry.hint" class="muted small">{{ entry.hint }}</span>
        </DropdownMenuItem>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<style>
.menu {
  z-index: 30;
  min-width: 190px;
  max-height: var(--reka-dropdown-menu-content-available-height);
  padding: 4px;
  overflow-y: auto;
  border: 1px solid var(--border);
  border-radius: 9px;
  outline: none;
  background: var(--surface);
  box-shadow: var(--shadow);
}

.menu-entry {
  display: flex;
  align-items: baseline;
  gap: 20px;
  padding: 6px 10px;
  border-radius: 5px;
  outline: none;
  cursor: pointer;
}

.menu-entry[data-highlighted] {
  background: var(--accent-soft);
}
</style>
