/** Convolutional codes straight from their definitions. */

const parity = (value) => [...value.toString(2)].filter((digit) => digit === '1').length % 2
const memoryOf = (generators) => Math.max(...generators).toString(2).length - 1

/** The outputs of each step, the tail's too. */
export function plainEncode(generators, bits) {
  const memory = memoryOf(generators)
  let register = 0
  return [...bits, ...new Array(memory).fill(0)].map((bit) => {
    register = (bit << memory) | (register >> 1)
    return generators.map((generator) => parity(register & generator))
  })
}

export const correlation = (outputs, received) =>
  outputs.flat().reduce((sum, bit, at) => sum + (bit ? -received[at] : received[at]), 0)

/** The best correlation of any path from state 0 to state 0. */
export function plainViterbi(generators, received) {
  const [memory, count] = [memoryOf(generators), generators.length]
  let metrics = new Map([[0, 0]])
  for (let at = 0; at < received.length; at += count) {
    const next = new Map()
    for (const [state, metric] of metrics) {
      for (const register of [state, (1 << memory) | state]) {
        const outputs = generators.map((generator) => parity(register & generator))
        const reached = metric + correlation([outputs], received.slice(at, at + count))
        next.set(register >> 1, Math.max(next.get(register >> 1) ?? -Infinity, reached))
      }
    }
    metrics = next
  }
  return metrics.get(0)
}

/** ad and cd by weight, up to `most`, from all events followed step by step. The code must not be catastrophic. */
export function plainSpectrum(generators, table, period, most) {
  const memory = memoryOf(generators)
  const [ad, cd] = [0, 0].map(() => new Array(most + 1).fill(0n))
  for (let phase = 0; phase < period; phase++) {
    let paths = new Map([['0 0', [1n, 0n]]])
    for (let time = phase; paths.size > 0; time++) {
      const next = new Map()
      for (const [key, [count, ones]] of paths) {
        const [state, before] = key.split(' ').map(Number)
        for (const input of time === phase ? [1] : [0, 1]) {
          const register = (input << memory) | state
          const weight = generators.reduce(
            (sum, generator, row) =>
              sum + (parity(register & generator) & table[row][time % table[row].length]),
            before,
          )
          const added = ones + BigInt(input) * count
          if (weight > most) continue
          const [oldCount, oldOnes] = next.get(`${register >> 1} ${weight}`) ?? [0n, 0n]
          if (register >> 1 === 0)
            [ad[weight], cd[weight]] = [ad[weight] + count, cd[weight] + added]
          else next.set(`${register >> 1} ${weight}`, [oldCount + count, oldOnes + added])
        }
      }
      paths = next
    }
  }
  return { ad, cd }
}

/** Every table with rows of these lengths. */
export function allTables(periods) {
  const bits = periods.reduce((sum, period) => sum + period)
  return Array.from({ length: 2 ** bits }, (_, number) => {
    const digits = [...number.toString(2).padStart(bits, '0')].map(Number)
    return periods.map((period) => digits.splice(0, period))
  })
}
