/** Where bad input was found: a line of a file, counted from 1, or a field of a specification. */
export interface Place {
  line?: number
  field?: string
}

/** Input that the user can mend. The message gives the rule, the value and a way forward. */
export class InputError extends Error {
  override readonly name = 'InputError'
  readonly line?: number
  readonly field?: string

  /** A line is put before the message. */
  constructor(message: string, place: Place = {}) {
    super(place.line === undefined ? message : `Line ${place.line}: ${message}`)
    this.line = place.line
    this.field = place.field
  }
}

/** Runs `read`, and lays any input error at the door of `field`, so that a form can mark it. */
export function inField<Value>(field: string, read: () => Value): Value {
  try {
    return read()
  } catch (error) {
    if (error instanceof InputError && !error.field) throw new InputError(error.message, { field })
    throw error
  }
}

/** The one shape in which errors cross threads, processes and the network. */
export interface Failure extends Place {
  kind: 'input' | 'internal'
  message: string
}

export function toFailure(error: unknown): Failure {
  if (error instanceof InputError) {
    return { kind: 'input', message: error.message, line: error.line, field: error.field }
  }
  return { kind: 'internal', message: error instanceof Error ? error.message : String(error) }
}

export function fromFailure({ kind, message, line, field }: Failure): Error {
  if (kind === 'internal') return new Error(message)
  return Object.assign(new InputError(message, { field }), { line })
}
