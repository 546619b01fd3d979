/** Belief propagation, one frame and one edge at a time, in the LLR domain. */

/** Floating-point min-sum stops here, so that its messages cannot overflow. */
const LARGEST_MESSAGE = 1e4

const limited = (value, most) => Math.max(-most, Math.min(most, value))

function answer(others, rule) {
  if (rule.kind === 'sum-product')
    return 2 * Math.atanh(others.reduce((product, llr) => product * Math.tanh(llr / 2), 1))
  const sign = others.reduce((product, llr) => (llr < 0 ? -product : product), 1)
  const least = Math.min(...others.map(Math.abs))
  if (!rule.fixedPoint)
    return sign * Math.max(0, rule.scale * Math.min(least, LARGEST_MESSAGE) - rule.offset)
  const { messageBits, fractionBits } = rule.fixedPoint
  const scaled = Math.round(Math.min(least, 2 ** (messageBits - 1) - 1) * rule.scale)
  return sign * Math.max(0, scaled - rule.offset * 2 ** fractionBits)
}

/** The LLR of each column after so many iterations. */
export function plainDecode({ rows }, channelLlrs, { schedule, rule }, iterations) {
  const { messageBits, totalBits = Infinity, fractionBits = 0 } = rule.fixedPoint ?? {}
  const gain = 2 ** fractionBits
  const saturate = (value) => limited(value, 2 ** (totalBits - 1) - 1)
  const channel = channelLlrs.map((llr) =>
    messageBits ? limited(Math.round(llr * gain), 2 ** (messageBits - 1) - 1) : llr,
  )
  // Saturating sums depend on their order, and flooding takes the lightest checks first.
  const checks =
    schedule === 'layered' ? rows : rows.toSorted((left, right) => left.length - right.length)
  const messages = checks.map((row) => row.map(() => 0))
  let totals = [...channel]
  for (let iteration = 0; iteration < iterations; iteration++) {
    const next = schedule === 'layered' ? totals : [...channel]
    checks.forEach((row, check) => {
      const incoming = row.map((column, edge) => saturate(totals[column] - messages[check][edge]))
      row.forEach((column, edge) => {
        const message = answer(incoming.toSpliced(edge, 1), rule)
        next[column] = saturate((schedule === 'layered' ? incoming[edge] : next[column]) + message)
        messages[check][edge] = schedule === 'layered' ? next[column] - incoming[edge] : message
      })
    })
    totals = next
  }
  return totals.map((total) => total / gain)
}
