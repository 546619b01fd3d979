/** The sizes past which input is refused before anything is allocated. */
export const LIMITS = {
  fileBytes: 256 * 2 ** 20,
  sweepPoints: 1000,

  matrixColumns: 2 ** 24,
  matrixRows: 2 ** 24,
  matrixEdges: 2 ** 26,

  convolutionalMemory: 14,
  convolutionalOutputs: 8,
  statesTimesPhases: 2 ** 24,

  hadamardOrder: 12,
  protomatrixRows: 256,
  protomatrixColumns: 512,
} as const
