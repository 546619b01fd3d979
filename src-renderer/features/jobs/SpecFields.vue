<script setup lang="ts">
import { computed } from 'vue'
import type { Failure } from '../../../src-main/contract/errors.ts'
import { fieldApplies, type Field } from '../../../src-main/contract/fields.ts'
import CheckField from '../../components/CheckField.vue'
import FormField from '../../components/FormField.vue'
import { errorAt } from '../../state/answer.ts'
import type { FormValues } from './job-form.ts'

const { fields, values, failure } = defineProps<{
  fields: Field[]
  values: FormValues
  failure?: Failure
  /** In columns, for a wide dialog. */
  grid?: boolean
}>()
const emit = defineEmits<{ edit: [name: string, value: string | boolean] }>()

const shown = computed(() => fields.filter((field) => fieldApplies(field, values)))

function choicesOf(field: Field): Record<string, string> | undefined {
  if (field.control !== 'choice') return undefined
  return field.required || field.default !== undefined
    ? field.choices
    : { '': 'Automatic', ...field.choices }
}
</script>

<template>
  <div class="stack fields" :class="{ grid }">
    <template v-for="field in shown" :key="field.name">
      <CheckField
        v-if="field.control === 'switch'"
        :label="field.label"
        :help="field.help"
        :model-value="values[field.name] === true"
        @update:model-value="emit('edit', field.name, $event)"
      />
      <FormField
        v-else
        :label="field.label"
        :help="field.help"
        :choices="choicesOf(field)"
        :placeholder="field.default === undefined ? undefined : String(field.default)"
        :error="errorAt(failure, field.name)"
        :model-value="String(values[field.name])"
        @update:model-value="emit('edit', field.name, $event)"
      />
    </template>
  </div>
</template>

<style scoped>
.fields {
  gap: 10px;
}

.grid {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(210px, 1fr));
}
</style>
