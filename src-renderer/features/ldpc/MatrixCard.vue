<script setup lang="ts">
/** The matrix, coloured by the recovery steps of a punctured set that the user chooses. */
import { FileInput } from '@lucide/vue'
import { useFileDialog } from '@vueuse/core'
import { computed, reactive } from 'vue'
import { useRouter } from 'vue-router'
import {
  cutsTable,
  PUNCTURING_METHODS,
  type PuncturingMethod,
} from '../../../src-main/contract/features/ldpc-codes.ts'
import type { Item } from '../../../src-main/contract/records.ts'
import DataTable from '../../components/DataTable.vue'
import FormField from '../../components/FormField.vue'
import NoticeBox from '../../components/NoticeBox.vue'
import PanelCard from '../../components/PanelCard.vue'
import { query, useQuery } from '../../state/answer.ts'
import { itemLink } from '../../state/links.ts'
import { reportFailure } from '../../state/toasts.ts'
import { useWorkbench } from '../../state/workbench.ts'
import MatrixPicture from './MatrixPicture.vue'
import { puncturedRates } from './presets.ts'

const { item } = defineProps<{ item: Item }>()

const [bench, router] = [useWorkbench(), useRouter()]
const typed = reactive({ method: 'auto', rate: '', columns: '' })
const byHand = computed(() => typed.method === 'columns')
const set = computed(() => {
  if (byHand.value) return typed.columns.trim() ? { columns: typed.columns } : undefined
  return typed.rate.trim()
    ? { rate: typed.rate, method: typed.method as PuncturingMethod, seed: 1 }
    : undefined
})
const { data: cut, failure } = useQuery('ldpc.recovery', set, item.id)

async function importOrder(file: File): Promise<void> {
  const data = await query(
    'ldpc.withOrder',
    { bytes: new Uint8Array(await file.arrayBuffer()) },
    item.id,
  )
  const added = await bench.addItem(
    { kind: 'ldpc', name: `${item.name}, ${file.name}`, data },
    item.id,
  )
  await router.push(itemLink(added.id))
}

const picker = useFileDialog({ multiple: false, reset: true })
picker.onChange((files) => files?.[0] && importOrder(files[0]).catch(reportFailure))
</script>

<template>
  <PanelCard title="Parity-check matrix">
    <template #actions
      ><button class="button small" @click="picker.open()">
        <FileInput />Import a puncturing order
      </button></template
    >
    <MatrixPicture :item="item" :punctured="cut && set" />
    <div class="columns">
      <FormField
        v-model="typed.method"
        label="Puncture by"
        :choices="{ ...PUNCTURING_METHODS, columns: 'Columns that I name' }"
      />
      <FormField
        v-if="byHand"
        v-model="typed.columns"
        label="Punctured columns"
        placeholder="3, 7, 10-20"
        help="Counted from 1."
        :error="failure?.message"
      />
      <FormField
        v-else
        v-model="typed.rate"
        label="To the rate"
        :placeholder="String(puncturedRates(item)[1])"
        help="Shows in how many steps the punctured bits come back."
        :error="failure?.message"
      />
    </div>
    <template v-if="cut">
      <DataTable :table="cutsTable([cut])" />
      <NoticeBox v-if="cut.neverRecovered > 0" tone="warning">
        These columns never come back: {{ cut.neverColumns.map((column) => column + 1).join(', ')
        }}{{ cut.neverRecovered > cut.neverColumns.length ? ', …' : '.' }}
      </NoticeBox>
    </template>
  </PanelCard>
</template>
