import type { ldpcSimulationJobs } from '../../../contract/features/ldpc-simulation.ts'
import type { Planners } from '../../jobs/plan.ts'

export const ldpcSimulationPlanners: Planners<typeof ldpcSimulationJobs> = {}
