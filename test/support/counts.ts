/** A sweep's result without its times, which are all that may differ between two runs. */
export const countsOf = ({ points }) => points.map((point) => ({ ...point, seconds: 0 }))
