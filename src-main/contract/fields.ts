export * from '../../src-workers/core/fields.ts'
export { parseNumber, splitList } from '../../src-workers/formats/numbers.ts'
