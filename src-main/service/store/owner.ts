/** Which process runs a job. The application and commands may share a project. */
import { randomUUID } from 'node:crypto'
import { hostname } from 'node:os'

/** An owner that has been silent this long is taken for dead, even if its process id is in use. */
const SILENCE_MILLISECONDS = 60_000

export const newOwner = (): string => JSON.stringify([hostname(), process.pid, randomUUID()])

export function ownerIsAlive(owner: string | null, heartbeat: number | null): boolean {
  if (owner === null || Date.now() - (heartbeat ?? 0) > SILENCE_MILLISECONDS) return false
  const [host, pid] = JSON.parse(owner) as [string, number]
  if (host !== hostname()) return true
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}
