import type { ZodType } from 'zod'
import { InputError } from '../../src-workers/core/errors.ts'

export { fromFailure, InputError, toFailure, type Failure } from '../../src-workers/core/errors.ts'

/** Checks a value, and turns the first complaint into an InputError that names its field. */
export function checked<Value>(schema: ZodType<Value>, value: unknown): Value {
  const outcome = schema.safeParse(value)
  if (outcome.success) return outcome.data
  const [{ message, path }] = outcome.error.issues
  throw new InputError(message, { field: path.findLast((key) => typeof key === 'string') })
}
