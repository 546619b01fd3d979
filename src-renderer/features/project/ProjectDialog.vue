<script setup lang="ts">
/** Chooses a project file in a browser. The files are the service's, which may be far away. */
import { ArrowUp, Database, Folder } from '@lucide/vue'
import { ref, watch } from 'vue'
import type { FolderListing } from '../../../src-main/contract/api.ts'
import { toFailure } from '../../../src-main/contract/errors.ts'
import AppDialog from '../../components/AppDialog.vue'
import FormField from '../../components/FormField.vue'
import NoticeBox from '../../components/NoticeBox.vue'
import { useAnswer } from '../../state/answer.ts'
import { api } from '../../state/connection.ts'
import type { ProjectRequest } from '../../state/dialogs.ts'

const { request } = defineProps<{ request: ProjectRequest }>()
const emit = defineEmits<{ close: [] }>()

const folder = ref('')
const name = ref(request.suggestedPath)
const error = ref<string>()
const { data: listing, failure } = useAnswer(() => folder.value, api.listFolder)
watch(name, () => (error.value = undefined))

function choose(entry: FolderListing['entries'][number]): void {
  if (entry.folder) folder.value = entry.path
  else name.value = entry.name
}

async function confirm(): Promise<void> {
  const typed = name.value.trim()
  const absolute = /^([/\\~]|[a-z]:[/\\])/i.test(typed)
  try {
    await request.use(absolute || folder.value === '' ? typed : `${folder.value}/${typed}`)
    emit('close')
  } catch (thrown) {
    error.value = toFailure(thrown).message
  }
}
</script>

<template>
  <AppDialog :title="request.title" @close="emit('close')" @submit="confirm">
    <FormField
      v-model="name"
      label="Project"
      help="A name in the folder below, or a whole path."
      :error="error"
    />
    <NoticeBox v-if="failure" tone="danger">
      {{ failure.message }}
      <button type="button" class="button small" @click="folder = ''">Back</button>
    </NoticeBox>
    <div v-if="listing" class="browser">
      <div class="row path">
        <button
          type="button"
          class="button quiet icon small"
          aria-label="Up one folder"
          :disabled="!listing.parent"
          @click="folder = listing.parent ?? ''"
        >
          <ArrowUp />
        </button>
        <span class="ellipsis grow small" :title="listing.path">{{ listing.path }}</span>
      </div>
      <div class="entries">
        <button
          v-for="entry in listing.entries"
          :key="entry.path"
          type="button"
          class="button quiet"
          @click="choose(entry)"
          @dblclick="entry.folder || confirm()"
        >
          <component :is="entry.folder ? Folder : Database" /><span class="ellipsis">{{
            entry.name
          }}</span>
        </button>
        <p v-if="listing.entries.length === 0" class="muted small">No projects or folders here.</p>
      </div>
    </div>
    <template #actions
      ><button class="button primary" :disabled="name.trim() === ''">
        {{ request.verb }}
      </button></template
    >
  </AppDialog>
</template>

<style scoped>
.browser {
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

.path {
  padding: 3px;
  border-bottom: 1px solid var(--border);
}

.entries {
  height: 200px;
  padding: 3px;
  overflow-y: auto;
}

.entries .button {
  display: flex;
  justify-content: flex-start;
  width: 100%;
  font-weight: inherit;
}

p {
  padding: 8px;
}
</style>
