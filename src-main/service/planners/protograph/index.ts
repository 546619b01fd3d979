import type { protographJobs } from '../../../contract/features/protograph.ts'
import type { Planners } from '../../jobs/plan.ts'

export const protographPlanners: Planners<typeof protographJobs> = {}
