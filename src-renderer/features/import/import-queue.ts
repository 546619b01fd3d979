import { computed, reactive, ref, shallowRef, watch } from 'vue'
import { LIMITS, readOptions } from '../../../src-main/contract/api.ts'
import { InputError } from '../../../src-main/contract/errors.ts'
import { fieldsOf } from '../../../src-main/contract/fields.ts'
import { useAnswer } from '../../state/answer.ts'
import { api } from '../../state/connection.ts'
import type { ImportRequest } from '../../state/dialogs.ts'
import { formValues } from '../jobs/job-form.ts'

export const optionFields = fieldsOf(readOptions)

async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size <= LIMITS.fileBytes) return new Uint8Array(await file.arrayBuffer())
  throw new InputError(
    `${file.name} is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MiB.`,
  )
}

/** Files, one after another, or pasted text, with a preview of what each would add. */
export function useImportQueue(request: () => ImportRequest) {
  const files = shallowRef<File[]>([])
  const text = ref('')
  const values = reactive(formValues(optionFields, () => ''))
  const names = ref<string[]>([])
  const file = computed(() => files.value.at(0))
  const turn = ref(0)

  watch(file, () => {
    Object.assign(
      values,
      formValues(optionFields, () => ''),
    )
    turn.value++
  })
  watch(
    request,
    (given) => {
      files.value = given.files ?? []
      text.value = given.text ?? ''
    },
    { immediate: true },
  )

  const question = () => {
    const options = Object.fromEntries(Object.entries(values).filter(([, value]) => value !== ''))
    return file.value || text.value.trim()
      ? { turn: turn.value, text: text.value, options }
      : undefined
  }
  const preview = useAnswer(question, async ({ text, options }) => {
    const chosen = file.value
    return api.previewImport(
      chosen ? { bytes: await bytesOf(chosen), fileName: chosen.name, options } : { text, options },
    )
  })
  watch(preview.data, (read) => (names.value = read?.items.map(({ name }) => name) ?? []))

  return { files, file, text, values, names, preview }
}
