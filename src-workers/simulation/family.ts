import type { Task } from '../core/task.ts'

export const simulationTasks = {} satisfies Record<string, Task>
