/** Reads one number as people type it, or gives undefined. */
export function parseNumber(text: string): number | undefined {
  const plain = text.trim().replaceAll('\u2212', '-')
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : undefined
}
