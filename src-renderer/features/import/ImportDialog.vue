<script setup lang="ts">
import { FileInput } from '@lucide/vue'
import { useFileDialog } from '@vueuse/core'
import { computed } from 'vue'
import { useRouter } from 'vue-router'
import { READ_FORMATS } from '../../../src-main/contract/api.ts'
import AppDialog from '../../components/AppDialog.vue'
import EmptyState from '../../components/EmptyState.vue'
import FormField from '../../components/FormField.vue'
import NoticeBox from '../../components/NoticeBox.vue'
import PropertyList from '../../components/PropertyList.vue'
import { api } from '../../state/connection.ts'
import type { ImportRequest } from '../../state/dialogs.ts'
import { itemLink } from '../../state/links.ts'
import { useWorkbench } from '../../state/workbench.ts'
import SpecFields from '../jobs/SpecFields.vue'
import { itemView } from '../registry.ts'
import { optionFields, useImportQueue } from './import-queue.ts'

const { request } = defineProps<{ request: ImportRequest }>()
const emit = defineEmits<{ close: [] }>()

const [bench, router] = [useWorkbench(), useRouter()]
const { files, file, text, values, names, preview } = useImportQueue(() => request)
const { data: read, failure, busy } = preview
const picker = useFileDialog({ reset: true })
picker.onChange((chosen) => (files.value = chosen?.length ? [...chosen] : files.value))

/** The options that matter for the format, whether it was chosen or recognised. */
const options = computed(() => {
  const format = values.format || read.value?.format
  return optionFields
    .filter(
      ({ name, when }) =>
        !when ||
        name === failure.value?.field ||
        values[name] ||
        when.format.includes(format ?? ''),
    )
    .map((field) => ({ ...field, when: undefined }))
})
const failedOption = computed(() => options.value.some(({ name }) => name === failure.value?.field))

async function add(): Promise<void> {
  if (!read.value) return
  const items = await api.confirmImport(read.value.token, names.value)
  if (files.value.length > 1) return void (files.value = files.value.slice(1))
  await bench.loadContents()
  await router.push(items.length === 1 ? itemLink(items[0].id) : '/library')
  emit('close')
}
</script>

<template>
  <AppDialog
    wide
    title="Import"
    description="alist, .qc, Matrix Market, shift tables, dense matrices, puncturing tables, curves, or our JSON."
    @close="emit('close')"
    @submit="add"
  >
    <div class="row">
      <button type="button" class="button" @click="picker.open()"><FileInput />Choose files</button>
      <strong v-if="file" class="ellipsis">{{ file.name }}</strong>
      <span v-else class="muted">or drop them here</span>
      <button
        v-if="files.length > 1"
        type="button"
        class="button small"
        @click="files = files.slice(1)"
      >
        Skip it ({{ files.length - 1 }} more)
      </button>
    </div>
    <FormField
      v-if="!file"
      v-model="text"
      label="Or paste text"
      :rows="4"
      mono
      placeholder="[1 1 0 1 1 0 0; 1 0 1 1 0 1 0; 0 1 1 1 0 0 1]"
    />
    <EmptyState v-if="busy && file" busy title="Reading" />
    <NoticeBox v-else-if="failure && !failedOption" tone="danger">{{ failure.message }}</NoticeBox>
    <template v-else-if="read">
      <NoticeBox tone="good"
        >Recognised: {{ READ_FORMATS[read.format] }}. {{ read.notes.join(' ') }}</NoticeBox
      >
      <div v-for="(item, at) in read.items" :key="at" class="stack">
        <FormField
          v-model="names[at]"
          label="Name"
          :help="`${itemView(item.kind).label}: ${item.summary.headline}`"
        />
        <PropertyList v-if="read.items.length === 1" :properties="item.summary.properties" />
      </div>
    </template>
    <SpecFields
      v-if="file || text"
      grid
      :fields="options"
      :values="values"
      :failure="failure"
      @edit="(name, value) => (values[name] = value)"
    />
    <template #actions
      ><button class="button primary" :disabled="!read || busy">
        Add to the project
      </button></template
    >
  </AppDialog>
</template>
