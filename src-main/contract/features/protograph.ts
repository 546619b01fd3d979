import type { Queries } from '../query.ts'

export const protographJobs = {}

export const protographQueries = {} satisfies Queries
