<script setup lang="ts">
/** A modal dialog, open for as long as it is mounted. Enter submits it, and Escape closes it. */
import { X } from '@lucide/vue'
import { onMounted, useId, useTemplateRef } from 'vue'

defineProps<{ title: string; description?: string; wide?: boolean; dismiss?: string }>()
const emit = defineEmits<{ close: []; submit: [] }>()

const titleId = useId()
const dialog = useTemplateRef('dialog')

onMounted(() => {
  dialog.value?.showModal()
  const first = dialog.value?.querySelector<HTMLElement>('.input')
  first?.focus()
  if (first instanceof HTMLInputElement) first.select()
})
</script>

<template>
  <dialog ref="dialog" :class="{ wide }" :aria-labelledby="titleId" @close="emit('close')">
    <form class="stack" @submit.prevent="emit('submit')">
      <header class="row">
        <div class="grow">
          <h2 :id="titleId">{{ title }}</h2>
          <p v-if="description" class="muted">{{ description }}</p>
        </div>
        <button
          type="button"
          class="button quiet icon small"
          aria-label="Close the dialog"
          @click="dialog?.close()"
        >
          <X />
        </button>
      </header>
      <div class="stack body"><slot /></div>
      <footer class="row">
        <button type="button" class="button" @click="dialog?.close()">
          {{ dismiss ?? ($slots.actions ? 'Cancel' : 'Close') }}
        </button>
        <slot name="actions" />
      </footer>
    </form>
  </dialog>
</template>

<style scoped>
dialog {
  width: min(520px, 94vw);
  max-height: none;
  padding: 0;
  border: 1px solid var(--border);
  border-radius: 12px;
  background: var(--surface);
  color: inherit;
  box-shadow: var(--shadow);
}

dialog.wide {
  width: min(760px, 94vw);
}

dialog::backdrop {
  background: rgb(10 14 22 / 0.5);
}

form {
  max-height: 92vh;
  padding: 18px 20px;
}

header {
  align-items: flex-start;
}

h2 {
  font-size: 16px;
}

.body {
  margin: -4px;
  padding: 4px;
  overflow-y: auto;
}

footer {
  justify-content: flex-end;
}
</style>
