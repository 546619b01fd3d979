import type { Queries } from '../query.ts'

export const convolutionalJobs = {}

export const convolutionalQueries = {} satisfies Queries
