import { convolutionalTasks } from '../convolutional/family.ts'
import { formatsTasks } from '../formats/family.ts'
import { ldpcTasks } from '../ldpc/family.ts'
import { protographTasks } from '../protograph/family.ts'
import { itemTasks } from './item-tasks.ts'

/** Everything that a worker can be asked to do. */
export const tasks = {
  ...convolutionalTasks,
  ...ldpcTasks,
  ...protographTasks,
  ...formatsTasks,
  ...itemTasks,
}

type Tasks = typeof tasks
export type TaskName = keyof Tasks
export type TaskInput<Name extends TaskName> = Parameters<Tasks[Name]>[0]
export type TaskShared<Name extends TaskName> = [...Parameters<Tasks[Name]>, undefined][1]
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<Tasks[Name]>>
