import type { Task } from '../core/task.ts'

export const protographTasks = {} satisfies Record<string, Task>

export const protographItemKinds = {}
