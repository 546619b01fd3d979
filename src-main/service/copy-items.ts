import { resolve } from 'node:path'
import { InputError } from '../../src-workers/core/errors.ts'
import type { Item, Job } from '../contract/records.ts'
import { Project } from './project.ts'

function copyJob(from: Project, to: Project, job: Job, itemId: number | null): number {
  const id = to.jobs.add({ ...job, itemId })
  const checkpoint = from.jobs.checkpoint(job.id)
  const { progress, status, error } = job
  if (checkpoint) to.jobs.save(id, { checkpoint, progress, result: from.jobs.result(job.id) })
  if (status === 'done' || status === 'failed') to.jobs.setStatus(id, status, error)
  return id
}

function copyInto(from: Project, to: Project, items: Item[]): number[] {
  const newItemIds = new Map<number | null, number>()
  const newJobIds = new Map<number | null, number>()
  to.database.write(() => {
    for (const item of items) {
      const dataJson = from.library.dataJson(item.id)
      const { id } = to.library.add({ ...item, dataJson, parentId: null, jobId: null })
      newItemIds.set(item.id, id)
      for (const job of from.jobs.ofItem(item.id)) newJobIds.set(job.id, copyJob(from, to, job, id))
    }
    for (const item of items) {
      const maker = item.jobId === null ? undefined : from.jobs.find(item.jobId)
      if (maker?.itemId === null && !newJobIds.has(maker.id)) {
        newJobIds.set(maker.id, copyJob(from, to, maker, null))
      }
      const parentId = newItemIds.get(item.parentId) ?? null
      to.library.setOrigin(
        Number(newItemIds.get(item.id)),
        parentId,
        newJobIds.get(item.jobId) ?? null,
      )
    }
  })
  return [...newItemIds.values()]
}

/**
 * Copies items, with their results and the jobs that made them, into the project at `path`, which
 * is created if need be. Unfinished jobs arrive paused. Returns the items' new ids.
 */
export function copyItems(from: Project, path: string, ids: number[]): number[] {
  if (from.database.path === resolve(path)) {
    throw new InputError('These items are in that project already. Use Duplicate instead.')
  }
  const items = [...new Set(ids)].map((id) => from.library.get(id))
  const to = Project.openOrCreate(path, from.pool)
  try {
    return copyInto(from, to, items)
  } finally {
    to.close()
  }
}
