<script setup lang="ts">
import { GENERATORS_HELP } from '../../../src-main/contract/features/convolutional.ts'
import FormField from '../../components/FormField.vue'
import ParentPicker from './ParentPicker.vue'

defineProps<{ error?: string }>()
const generators = defineModel<string>({ required: true })
</script>

<template>
  <FormField v-model="generators" label="Generators" :help="GENERATORS_HELP" :error="error" />
  <ParentPicker v-model="generators" />
</template>
