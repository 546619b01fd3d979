import { createHash } from 'node:crypto'
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64'
import { uniformInt } from 'pure-rand/distribution/uniformInt'
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus'

/** A seeded random stream for constructions and searches. Channel noise comes from the kernels. */
export class Random {
  private readonly generator

  /** Equal keys, such as (seed, purpose, part), give equal streams on every machine. */
  constructor(...keys: (number | string)[]) {
    const digest = createHash('sha256').update(JSON.stringify(keys)).digest()
    this.generator = xoroshiro128plusFromState([0, 4, 8, 12].map((at) => digest.readInt32LE(at)))
  }

  /** An integer from 0 to `count - 1`. */
  below(count: number): number {
    return uniformInt(this.generator, 0, count - 1)
  }

  /** A number from 0 up to, but not including, 1. */
  fraction(): number {
    return uniformFloat64(this.generator)
  }

  pick<Value>(values: ArrayLike<Value>): Value {
    return values[this.below(values.length)]
  }

  /** Shuffles in place. */
  shuffle<List extends { length: number; [index: number]: unknown }>(values: List): List {
    for (let last = values.length - 1; last > 0; last--) {
      const other = this.below(last + 1)
      ;[values[last], values[other]] = [values[other], values[last]]
    }
    return values
  }
}
