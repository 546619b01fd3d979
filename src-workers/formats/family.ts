import type { Task } from '../core/task.ts'
import { readSource } from './intake.ts'

export const formatsTasks = { 'formats.read': readSource } satisfies Record<string, Task>
