<script setup lang="ts">
import { ref } from 'vue'
import { sizesTable } from '../../../src-main/contract/features/protograph-search.ts'
import AppDialog from '../../components/AppDialog.vue'
import DataTable from '../../components/DataTable.vue'
import FormField from '../../components/FormField.vue'
import { useQuery } from '../../state/answer.ts'

const { hadamard, puncturedColumns } = defineProps<{
  hadamard: boolean
  puncturedColumns: number
}>()
const emit = defineEmits<{ close: []; choose: [values: Record<string, string>] }>()

const rate = ref(hadamard ? '0.05' : '1/2')
const { data: sizes, failure } = useQuery('proto.sizes', () => ({
  rate: rate.value,
  hadamard,
  puncturedColumns,
}))

function choose(index: number): void {
  const { order, rows, columns } = sizes.value?.[index] ?? {}
  emit('choose', {
    rows: String(rows),
    columns: String(columns),
    ...(order ? { order: String(order) } : {}),
  })
  emit('close')
}
</script>

<template>
  <AppDialog title="Sizes for a rate" @close="emit('close')">
    <FormField
      v-model="rate"
      label="Target rate"
      :help="`With ${hadamard ? 'Hadamard' : 'ordinary'} checks. The nearest and smallest come first.`"
      :error="failure?.message"
    />
    <DataTable v-if="sizes" :table="sizesTable(sizes)">
      <template #actions="{ index }"
        ><button type="button" class="button small" @click="choose(index)">Use</button></template
      >
    </DataTable>
  </AppDialog>
</template>
