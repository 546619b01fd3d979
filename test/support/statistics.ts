/** How many standard deviations apart two frame error rates are, by their counts. */
export function deviations(ours, theirs) {
  const logRatio = Math.log(ours.frameErrors / ours.frames / (theirs.frameErrors / theirs.frames))
  return Math.abs(logRatio) / Math.sqrt(1 / ours.frameErrors + 1 / theirs.frameErrors)
}
