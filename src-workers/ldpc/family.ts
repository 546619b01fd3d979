import type { Task } from '../core/task.ts'

export const ldpcTasks = {} satisfies Record<string, Task>

export const ldpcItemKinds = {}
