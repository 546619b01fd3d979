import type { Task } from '../core/task.ts'

export const formatsTasks = {} satisfies Record<string, Task>

export const formatsItemKinds = {}
