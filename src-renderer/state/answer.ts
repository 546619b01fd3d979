import { ref, shallowRef, toValue, watch, type MaybeRefOrGetter } from 'vue'
import type { QueryName, TaskInput, TaskOutput } from '../../src-main/contract/catalogue.ts'
import { toFailure, type Failure } from '../../src-main/contract/errors.ts'
import type { Item, ItemData, ItemKindName, Job } from '../../src-main/contract/records.ts'
import { api } from './connection.ts'

/**
 * Keeps the answer to a question that changes, as when the user types. Only one call is under way
 * at a time, and the newest question is always asked in the end. An undefined question is not asked.
 * The last answer stays while the next is awaited, and goes when a question fails.
 */
export function useAnswer<Question, Answer>(
  question: () => Question | undefined,
  ask: (question: Question) => Promise<Answer>,
) {
  const data = shallowRef<Answer>()
  const failure = shallowRef<Failure>()
  const busy = ref(false)
  let waiting: { question: Question | undefined } | undefined

  async function askInTurn(): Promise<void> {
    busy.value = true
    while (waiting) {
      const { question: asked } = waiting
      waiting = undefined
      try {
        data.value = asked === undefined ? undefined : await ask(asked)
        failure.value = undefined
      } catch (error) {
        if (waiting) continue
        data.value = undefined
        failure.value = toFailure(error)
      }
    }
    busy.value = false
  }

  function refresh(): void {
    waiting = { question: question() }
    if (!busy.value) void askInTurn()
  }

  watch(() => JSON.stringify(question()), refresh, { immediate: true })
  return { data, failure, busy, refresh }
}

/** Calls one of the contract's queries once. */
export function query<Name extends QueryName>(name: Name, input: TaskInput<Name>, itemId?: number) {
  return api.query(name, input, itemId) as Promise<TaskOutput<Name>>
}

/** The answer to a query, kept up to date with its input. */
export function useQuery<Name extends QueryName>(
  name: Name,
  input: MaybeRefOrGetter<TaskInput<Name> | undefined>,
  itemId?: MaybeRefOrGetter<number | undefined>,
) {
  const question = () => {
    const value = toValue(input)
    return value === undefined ? undefined : { value, itemId: toValue(itemId) }
  }
  return useAnswer(question, (asked) => query(name, asked.value as TaskInput<Name>, asked.itemId))
}

/** An item's whole data. For a large matrix, prefer a query that returns only what is shown. */
export function useItemData<Kind extends ItemKindName>(item: MaybeRefOrGetter<Item | undefined>) {
  return useAnswer(
    () => toValue(item)?.id,
    (id) => api.itemData(id) as Promise<ItemData<Kind>>,
  )
}

/** What changes whenever a job's result may have. */
export const jobRevision = ({ id, status, seconds }: Job) => ({ id, status, seconds })

/** A job's result so far, kept up to date while it runs. */
export function useJobResult<Result>(job: MaybeRefOrGetter<Job | undefined>) {
  const question = () => {
    const current = toValue(job)
    return current && jobRevision(current)
  }
  return useAnswer(question, ({ id }) => api.jobResult(id) as Promise<Result | null>)
}

/** A failure's message, if it is about this field. */
export const errorAt = (failure: Failure | undefined, field: string) =>
  failure?.field === field ? failure.message : undefined
