import { PROTOMATRIX_PRESETS } from '../../src-main/contract/features/protograph-presets.ts'

/** A shipped protomatrix as a draft, with any of its fields changed. */
export function presetItem(id, changes = {}) {
  const { name, data } = PROTOMATRIX_PRESETS.find((preset) => preset.id === id)
  return { kind: 'protomatrix', name, data: { ...data, ...changes } }
}
