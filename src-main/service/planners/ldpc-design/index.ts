import type { ldpcDesignJobs } from '../../../contract/features/ldpc-design.ts'
import type { Planners } from '../../jobs/plan.ts'

export const ldpcDesignPlanners: Planners<typeof ldpcDesignJobs> = {}
