import presets from '../../../resources/protomatrices.json' with { type: 'json' }
import type { Protomatrix } from '../../../src-workers/protograph/protomatrix.ts'

export interface ProtomatrixPreset {
  id: string
  name: string
  /** The paper that it is from, or the command that found it. */
  source: string
  data: Protomatrix
}

export const PROTOMATRIX_PRESETS: ProtomatrixPreset[] = presets.map(
  ({ matrix, hadamard, punctured, ...labels }) => {
    const rows = matrix.split('; ').map((row) => row.split(' ').map(Number))
    return { ...labels, data: { matrix: rows, hadamard, punctured, puncturedHadamardBits: 0 } }
  },
)
