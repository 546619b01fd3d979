import { reactive } from 'vue'
import { useRoute } from 'vue-router'
import type { Item, ItemData, ItemKindName } from '../../../src-main/contract/records.ts'
import { api } from '../../state/connection.ts'
import { reportFailure } from '../../state/toasts.ts'
import { useWorkbench } from '../../state/workbench.ts'

const remembered = new Map<string, object>()

/** What is typed into an editor, which is still there after a look at another page. */
export function useEditorState<State extends object>(editor: string, initial: State): State {
  const state = (remembered.get(editor) ?? reactive(initial)) as State
  remembered.set(editor, state)
  return state
}

type Loaders = { [Kind in ItemKindName]?: (data: ItemData<Kind>, item: Item) => void }

/** Loads the item that the address names with `?from=`, and returns its id. */
export function useStartingItem(loaders: Loaders): number | undefined {
  const item = useWorkbench().itemsById.get(Number(useRoute().query.from))
  const load = item && (loaders[item.kind] as ((data: unknown, item: Item) => void) | undefined)
  if (!item || !load) return undefined
  api.itemData(item.id).then((data) => load(data, item), reportFailure)
  return item.id
}
