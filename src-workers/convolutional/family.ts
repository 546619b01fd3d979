import type { Task } from '../core/task.ts'

export const convolutionalTasks = {} satisfies Record<string, Task>

export const convolutionalItemKinds = {}
