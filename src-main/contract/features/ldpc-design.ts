import type { Queries } from '../query.ts'

export const ldpcDesignJobs = {}

export const ldpcDesignQueries = {} satisfies Queries
