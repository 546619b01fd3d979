import type { Queries } from '../query.ts'

export const ldpcSimulationJobs = {}

export const ldpcSimulationQueries = {} satisfies Queries
