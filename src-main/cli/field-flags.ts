import { Option } from 'commander'
import { flagOf, type Field } from '../contract/fields.ts'
import type { Job } from '../contract/records.ts'
import type { Flags } from './session.ts'

export function fieldOption(field: Field): Option {
  if (field.control === 'switch') return new Option(flagOf(field), field.help)
  const notes = [
    field.control === 'choice' && `one of ${Object.keys(field.choices).join(', ')}`,
    field.default !== undefined && `default: ${field.default}`,
    field.required && `required, such as ${field.example}`,
  ].filter(Boolean)
  const placeholder = { text: 'text', number: 'n', choice: 'choice' }[field.control]
  const help = notes.length > 0 ? `${field.help} (${notes.join('; ')})` : field.help
  return new Option(`${flagOf(field)} <${placeholder}>`, help)
}

/** The values of those fields whose flags were given. */
export function givenFields(fields: Field[], flags: Flags): Job['spec'] {
  const values = fields.map((field) => [field.name, flags[fieldOption(field).attributeName()]])
  return Object.fromEntries(values.filter(([, value]) => value !== undefined))
}
