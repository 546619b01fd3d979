<script setup lang="ts">
/** What an empty library offers: every way to a first candidate. */
import { FileInput } from '@lucide/vue'
import { jobKind } from '../../../src-main/contract/catalogue.ts'
import ChoiceTile from '../../components/ChoiceTile.vue'
import { dialogs } from '../../state/dialogs.ts'
import { toolLink } from '../../state/links.ts'
import { features } from '../registry.ts'

const tools = features().flatMap(({ tools = [] }) => tools)
</script>

<template>
  <p class="muted">This project is empty. Where would you like to start?</p>
  <div class="tiles">
    <ChoiceTile
      :icon="FileInput"
      title="Import a file"
      text="A matrix, a table or a reference curve. You can also drop a file on this window, or paste text."
      @click="dialogs.import = {}"
    />
    <ChoiceTile
      v-for="tool in tools"
      :key="tool.id"
      :icon="tool.icon"
      :title="tool.label"
      :text="'job' in tool ? jobKind(tool.job).description : tool.description"
      @click="$router.push(toolLink(tool.id))"
    />
  </div>
</template>

<style scoped>
.tiles {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(280px, 1fr));
  gap: 12px;
}
</style>
