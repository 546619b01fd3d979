import { shallowReactive } from 'vue'
import type { ProjectChoice } from '../../src-main/contract/desktop.ts'

export interface ImportRequest {
  files?: File[]
  text?: string
}

export interface ProjectRequest extends ProjectChoice {
  /** The button that confirms. */
  verb: string
  use(path: string): Promise<unknown>
}

/** The dialogs that can be opened from anywhere. One is open while its entry is set. */
export const dialogs = shallowReactive<{
  import?: ImportRequest
  project?: ProjectRequest
  clusterJobId?: number
}>({})
