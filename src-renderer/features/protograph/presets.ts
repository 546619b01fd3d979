import type { JobKindName } from '../../../src-main/contract/catalogue.ts'
import { summaryNumber, type Item } from '../../../src-main/contract/records.ts'
import { sweepAboveCapacity } from '../../../src-main/contract/sweep.ts'

export function protomatrixPreset(
  { summary }: Item,
  job: JobKindName,
): Record<string, unknown> | undefined {
  return job === 'proto.lift'
    ? { z1: Math.max(8, summaryNumber(summary, 'largestEntry') ?? 1) }
    : undefined
}

export function hadamardPreset({ summary }: Item): Record<string, unknown> {
  const [rate, k, sentBits] = ['rate', 'k', 'sentBits'].map(
    (key) => summaryNumber(summary, key) ?? 1,
  )
  // At rates this low, a bit of information is spread so thin that curves are steep for their k.
  return {
    ebn0: sweepAboveCapacity(rate, 4 * k),
    maxFrames: Math.max(2, Number((2e7 / sentBits).toPrecision(1))),
  }
}
