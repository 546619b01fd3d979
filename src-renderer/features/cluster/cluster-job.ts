import { until, useIntervalFn } from '@vueuse/core'
import { computed, reactive, ref, shallowRef } from 'vue'
import { clusterOptions } from '../../../src-main/contract/cluster.ts'
import { toFailure, type Failure } from '../../../src-main/contract/errors.ts'
import { fieldsOf } from '../../../src-main/contract/fields.ts'
import { useAnswer } from '../../state/answer.ts'
import { api } from '../../state/connection.ts'
import { useWorkbench } from '../../state/workbench.ts'
import { changedSpec, formValues } from '../jobs/job-form.ts'

const POLL_MILLISECONDS = 10_000

export const optionFields = fieldsOf(clusterOptions)

export function useClusterJob(id: number) {
  const { data: status, failure: statusFailure, refresh } = useAnswer(() => id, api.clusterStatus)
  useIntervalFn(refresh, POLL_MILLISECONDS)
  const folder = ref(`${useWorkbench().project?.path.replace(/\.pforge$/i, '')} job ${id}`)
  const values = reactive(formValues(optionFields, (field) => field.default))
  const actionFailure = shallowRef<Failure>()
  const message = ref('')
  const busy = ref(false)

  void until(status)
    .toBeTruthy()
    .then((first) => {
      const options: Record<string, unknown> = first.options ?? values
      folder.value = first.folder ?? folder.value
      Object.assign(
        values,
        formValues(optionFields, ({ name }) => options[name]),
      )
    })

  const request = () => ({ folder: folder.value, options: changedSpec(optionFields, values) })
  const actions = {
    bundle: async () =>
      `The script is written for ${(await api.clusterBundle(id, request())).length} tasks. In the folder, run: sbatch run.sbatch`,
    submit: async () => `Submitted ${(await api.clusterSubmit(id, request())).length} tasks.`,
    collect: () =>
      api
        .clusterCollect(id, folder.value)
        .then(() => 'All that has been finished is now in the project.'),
  }

  async function act(action: keyof typeof actions): Promise<void> {
    busy.value = true
    actionFailure.value = undefined
    try {
      message.value = await actions[action]()
    } catch (error) {
      actionFailure.value = toFailure(error)
    }
    busy.value = false
    refresh()
  }

  return {
    status,
    folder,
    values,
    message,
    busy,
    act,
    failure: computed(() => actionFailure.value ?? statusFailure.value),
  }
}
