import { existsSync } from 'node:fs'
import { join } from 'node:path'

const folder = process.env.PARITYFORGE_MATRICES ?? ''

/** Whether the AFF3CT project's matrices are at hand. Tests that need them skip otherwise. */
export const hasMatrices = folder !== '' && existsSync(folder)

export const matrixPath = (name) => join(folder, name)
