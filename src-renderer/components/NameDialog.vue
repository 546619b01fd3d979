<script setup lang="ts">
import { computed, ref } from 'vue'
import { userName } from '../../src-main/contract/records.ts'
import AppDialog from './AppDialog.vue'
import FormField from './FormField.vue'

const { initial, use } = defineProps<{
  title: string
  verb: string
  initial: string
  use: (name: string) => unknown
}>()
const emit = defineEmits<{ close: [] }>()

const name = ref(initial)
const error = computed(() => userName.safeParse(name.value).error?.issues[0].message)

async function confirm(): Promise<void> {
  await use(name.value.trim())
  emit('close')
}
</script>

<template>
  <AppDialog :title="title" @close="emit('close')" @submit="confirm">
    <FormField v-model="name" label="Name" :error="error" />
    <template #actions
      ><button class="button primary" :disabled="error !== undefined">{{ verb }}</button></template
    >
  </AppDialog>
</template>
