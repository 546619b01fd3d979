import type { Item } from '../../../src-main/contract/records.ts'
import { api } from '../../state/connection.ts'
import { notify } from '../../state/toasts.ts'
import { chooseProject } from '../project/project-actions.ts'

const named = (items: Item[]) =>
  items.length === 1 ? `"${items[0].name}"` : `${items.length} items`

export async function deleteItems(items: Item[]): Promise<void> {
  const ids = items.map(({ id }) => id)
  await api.deleteItems(ids)
  const undo = { label: 'Undo', run: () => api.restoreItems(ids) }
  notify({ text: `Moved ${named(items)} to the bin.`, action: undo })
}

export function copyToProject(items: Item[]): Promise<void> {
  return chooseProject(
    { mode: 'either', title: 'Copy to another project', verb: 'Copy' },
    async (path) => {
      await api.copyItems(
        items.map(({ id }) => id),
        path,
      )
      notify({ text: `Copied ${named(items)}, with all results.` })
    },
  )
}
