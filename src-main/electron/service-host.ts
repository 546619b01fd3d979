import { startServer } from '../server/server.ts'
import { Workbench } from '../service/workbench.ts'
import type { FromService, ToService } from './messages.ts'

/** The service as the desktop window runs it. It is driven by messages, and uses no Electron. */
export function hostService(send: (message: FromService) => void, exit: () => void) {
  const bench = new Workbench()
  const running = new Map<number, number>()

  function reportActivity(): void {
    const total = [...running.values()].reduce((sum, progress) => sum + progress, 0)
    send({ type: 'activity', runningJobs: running.size, progress: total / (running.size || 1) })
  }

  bench.on('job', ({ id, status, progress }) => {
    if (status === 'running') running.set(id, progress)
    else running.delete(id)
    reportActivity()
  })
  bench.on('project', () => {
    const { project, recent } = bench.home()
    send({ type: 'project', current: project, recent })
    running.clear()
    reportActivity()
  })

  let server: Awaited<ReturnType<typeof startServer>> | undefined
  return async (message: ToService): Promise<void> => {
    if (message.type === 'stop') {
      await Promise.all([bench.close(), server?.close()])
      return exit()
    }
    bench.restore(message.projectPath)
    if (message.type === 'open') return
    const { port, token } = message
    // After a crash the old port lets the page carry on. If it has been taken, any other will do.
    server = await startServer(bench, { port, token }).catch(() => startServer(bench, { token }))
    send({ type: 'ready', url: server.url })
  }
}
