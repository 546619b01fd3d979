import type { Job } from '../../../src-main/contract/records.ts'
import type { MenuEntry } from '../../components/menu.ts'
import { api } from '../../state/connection.ts'
import { download } from '../../state/download.ts'
import { notify } from '../../state/toasts.ts'

async function deleteJob({ id, title }: Job): Promise<void> {
  await api.deleteJob(id)
  notify({ text: `Deleted "${title}".`, action: { label: 'Undo', run: () => api.restoreJob(id) } })
}

export function jobMenu(job: Job): MenuEntry[] {
  const save = async (format: 'csv' | 'json') => download(await api.exportJob(job.id, format))
  return [
    { label: 'Export the result', hint: '.csv', run: () => save('csv') },
    { label: 'Export it with its recipe', hint: '.json', run: () => save('json') },
    { label: 'Delete the result', run: () => deleteJob(job) },
  ]
}
