<script setup lang="ts">
/** Which curves and which reference lines a comparison draws. */
import { computed } from 'vue'
import type { ComparisonSettings } from '../../../src-main/contract/comparison.ts'
import type { Curve } from '../../../src-main/contract/curve.ts'
import CheckField from '../../components/CheckField.vue'

const { settings, curves } = defineProps<{ settings: ComparisonSettings; curves: Curve[] }>()
const emit = defineEmits<{ edit: [changes: Partial<ComparisonSettings>] }>()

const EXTRAS = [
  ['intervals', '95% confidence intervals'],
  ['uncoded', 'Uncoded BPSK'],
  ['capacity', 'Capacity limit'],
  ['bounds', 'Union bounds'],
] as const

const own = computed(() => curves.filter(({ source }) => source !== 'uncoded'))

function show(key: string, shown: boolean): void {
  const others = settings.hidden.filter((hidden) => hidden !== key)
  emit('edit', { hidden: shown ? others : [...others, key] })
}
</script>

<template>
  <div class="stack choices">
    <CheckField
      v-for="[key, label] in EXTRAS"
      :key="key"
      :label="label"
      :model-value="settings[key]"
      @update:model-value="emit('edit', { [key]: $event })"
    />
  </div>
  <div
    v-if="own.length > 1 || settings.hidden.length > 0"
    class="stack choices curves"
    role="group"
    aria-label="Curves"
  >
    <CheckField
      v-for="{ key, label } in own"
      :key="key"
      :label="label"
      :model-value="!settings.hidden.includes(key)"
      @update:model-value="show(key, $event)"
    />
  </div>
</template>

<style scoped>
.choices {
  gap: 5px;
  overflow-wrap: anywhere;
}

.curves {
  padding-top: 10px;
  border-top: 1px solid var(--border);
}
</style>
