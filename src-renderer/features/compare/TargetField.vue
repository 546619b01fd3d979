<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { comparisonSettings } from '../../../src-main/contract/comparison.ts'
import { parseNumber } from '../../../src-main/contract/fields.ts'
import FormField from '../../components/FormField.vue'

const target = defineModel<number>({ required: true })

const text = ref(target.value.toExponential())
const verdict = computed(() =>
  comparisonSettings.shape.target.safeParse(parseNumber(text.value) ?? null),
)
watch(verdict, ({ data }) => (target.value = data ?? target.value))
</script>

<template>
  <FormField
    v-model="text"
    label="Target error rate"
    help="The table gives the Eb/N0 at which each curve reaches it."
    :error="verdict.error?.issues[0].message"
  />
</template>
