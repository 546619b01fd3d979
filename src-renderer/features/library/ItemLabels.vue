<script setup lang="ts">
/** An item's notes and tags, saved as they are typed. */
import { ref, watch } from 'vue'
import type { Item } from '../../../src-main/contract/records.ts'
import FormField from '../../components/FormField.vue'
import { useAnswer } from '../../state/answer.ts'
import { api } from '../../state/connection.ts'

const { item } = defineProps<{ item: Item }>()

const notes = ref(item.notes)
const tags = ref(item.tags.join(', '))
const edits = ref<Partial<Pick<Item, 'notes' | 'tags'>>>()

watch(notes, (text) => (edits.value = { ...edits.value, notes: text }))
watch(
  tags,
  (text) => (edits.value = { ...edits.value, tags: text.split(',').filter((tag) => tag.trim()) }),
)
const { id } = item
const { failure } = useAnswer(
  () => edits.value,
  (labels) => api.relabelItem(id, labels),
)
</script>

<template>
  <div class="columns">
    <FormField
      v-model="notes"
      label="Notes"
      :rows="3"
      :error="failure?.field === 'tags' ? undefined : failure?.message"
    />
    <FormField
      v-model="tags"
      label="Tags"
      help="Apart by commas. The library's search finds them."
      :error="failure?.field === 'tags' ? failure.message : undefined"
    />
  </div>
</template>
