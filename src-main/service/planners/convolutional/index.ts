import type { convolutionalJobs } from '../../../contract/features/convolutional.ts'
import type { Planners } from '../../jobs/plan.ts'

export const convolutionalPlanners: Planners<typeof convolutionalJobs> = {}
