/** What the window's main process and the service process tell each other. */
import type { ProjectInfo } from '../contract/records.ts'

export type ToService =
  | { type: 'start'; port: number; token: string; projectPath?: string }
  | { type: 'open'; projectPath: string }
  | { type: 'stop' }

export interface Activity {
  runningJobs: number
  /** Their mean progress, from 0 to 1. */
  progress: number
}

export type FromService =
  | { type: 'ready'; url: string }
  | { type: 'project'; current: ProjectInfo | null; recent: ProjectInfo[] }
  | ({ type: 'activity' } & Activity)
