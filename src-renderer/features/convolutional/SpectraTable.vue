<script setup lang="ts">
/** Tables with their spectra, each of which can be kept as a code of its own. */
import {
  convolutionalName,
  type TableSpectrum,
} from '../../../src-main/contract/features/convolutional.ts'
import type { ItemDraft } from '../../../src-main/contract/records.ts'
import type { Table } from '../../../src-main/contract/table.ts'
import DataTable from '../../components/DataTable.vue'
import KeepButton from '../library/KeepButton.vue'

defineProps<{ table: Table; spectra: TableSpectrum[]; parentId?: number }>()

function draftOf(spectrum: TableSpectrum): ItemDraft {
  const { generators, puncture } = spectrum
  return {
    kind: 'convolutional',
    name: convolutionalName(spectrum),
    data: { generators, puncture },
  }
}
</script>

<template>
  <DataTable :table="table" :mono="['puncture']">
    <template #actions="{ index }"
      ><KeepButton :draft="draftOf(spectra[index])" :parent-id="parentId"
    /></template>
  </DataTable>
</template>
