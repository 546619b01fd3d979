<script setup lang="ts" generic="Value extends string">
import { useId } from 'vue'

defineProps<{ label: string; choices: Partial<Record<Value, string>> }>()
const value = defineModel<Value>({ required: true })
const name = useId()
</script>

<template>
  <div class="segments" role="radiogroup" :aria-label="label">
    <label v-for="(text, choice) in choices" :key="choice">
      <input v-model="value" type="radio" :name="name" :value="choice" />
      {{ text }}
    </label>
  </div>
</template>

<style scoped>
.segments {
  display: inline-flex;
  flex-wrap: wrap;
  align-self: flex-start;
  padding: 2px;
  border-radius: var(--radius);
  background: var(--hover);
}

label {
  position: relative;
  padding: 3px 10px;
  border-radius: 5px;
  color: var(--text-muted);
  font-size: 13px;
  font-weight: 520;
  white-space: nowrap;
}

input[type='radio'] {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  opacity: 0;
  cursor: pointer;
}

label:has(:checked) {
  background: var(--surface);
  color: var(--text);
  box-shadow: 0 1px 2px rgb(0 0 0 / 0.15);
}

label:has(:focus-visible) {
  outline: 2px solid var(--accent);
}
</style>
