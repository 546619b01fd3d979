/** A time in the one or two units that suit it: `45 s`, `3 min 20 s`, `2 h 5 min`, `4 days`. */
export function formatDuration(seconds: number): string {
  if (seconds < 9.95) return `${Math.max(0.1, seconds).toFixed(1)} s`
  const whole = Math.round(seconds)
  if (whole < 60) return `${whole} s`
  if (whole < 600) return `${Math.floor(whole / 60)} min ${whole % 60} s`
  const minutes = Math.round(whole / 60)
  if (minutes < 60) return `${minutes} min`
  if (minutes < 48 * 60) return `${Math.floor(minutes / 60)} h ${minutes % 60} min`
  const days = Math.round(minutes / 60 / 24)
  return days > 365 ? 'over a year' : `${days} days`
}
