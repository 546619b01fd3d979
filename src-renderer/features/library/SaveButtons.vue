<script setup lang="ts">
/** Stores what an editor shows, and opens it: at its overview, or at the form of a job. */
import { ref } from 'vue'
import { useRouter } from 'vue-router'
import { jobKind, type JobKindName } from '../../../src-main/contract/catalogue.ts'
import type { ItemDraft } from '../../../src-main/contract/records.ts'
import { itemLink } from '../../state/links.ts'
import { useWorkbench } from '../../state/workbench.ts'

const { draft, parentId } = defineProps<{
  draft?: ItemDraft
  parentId?: number
  next: JobKindName
}>()

const [bench, router] = [useWorkbench(), useRouter()]
const saving = ref(false)

async function save(tab?: JobKindName): Promise<void> {
  if (!draft) return
  saving.value = true
  try {
    await router.push(itemLink((await bench.addItem(draft, parentId)).id, tab))
  } finally {
    saving.value = false
  }
}
</script>

<template>
  <div class="row">
    <button class="button primary" :disabled="!draft || saving" @click="save(next)">
      Save and {{ jobKind(next).verb.toLowerCase() }}
    </button>
    <button class="button" :disabled="!draft || saving" @click="save()">Save</button>
  </div>
</template>
