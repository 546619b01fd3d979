<script setup lang="ts">
/** A labelled input that explains itself. With `choices` it is a list; with `rows`, a text area. */
import { computed, useId } from 'vue'

const props = defineProps<{
  label: string
  help?: string
  error?: string
  /** Each value with its label. */
  choices?: Record<string, string>
  rows?: number
  placeholder?: string
  mono?: boolean
}>()
const value = defineModel<string>({ required: true })

const id = useId()
const control = computed(() => ({
  id,
  class: ['input', { mono: props.mono }],
  placeholder: props.placeholder,
  spellcheck: false,
  'aria-invalid': props.error !== undefined,
  'aria-describedby': props.error || props.help ? `${id}-note` : undefined,
}))
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <select v-if="choices" v-model="value" v-bind="control">
      <option v-for="(text, choice) in choices" :key="choice" :value="choice">{{ text }}</option>
    </select>
    <textarea v-else-if="rows" v-model="value" v-bind="control" :rows="rows" />
    <input v-else v-model="value" v-bind="control" type="text" autocomplete="off" />
    <p v-if="error" :id="`${id}-note`" class="small error" role="alert">{{ error }}</p>
    <p v-else-if="help" :id="`${id}-note`" class="small muted">{{ help }}</p>
  </div>
</template>

<style scoped>
.field {
  display: flex;
  flex-direction: column;
  gap: 3px;
  min-width: 0;
}

label {
  font-size: 13px;
  font-weight: 560;
}

p {
  line-height: 1.35;
  overflow-wrap: anywhere;
}

.error {
  color: var(--danger);
}
</style>
