export const PUNCTURING_METHODS = {
  auto: "The code's own order, or else grouping",
  own: "The code's own order (E²RC, or stored)",
  grouping: 'Grouping and sorting (Ha and others)',
  random: 'Random parity bits',
} as const

export type PuncturingMethod = keyof typeof PUNCTURING_METHODS
