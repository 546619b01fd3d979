import type { Item } from '../../../src-main/contract/records.ts'
import { itemView } from '../registry.ts'

/** Whether every word of a search is somewhere in an item's name, notes, tags, kind or summary. */
export function matchesSearch(item: Item, search: string): boolean {
  if (search === '') return true
  const { name, notes, tags, kind, summary } = item
  const text = [name, notes, ...tags, itemView(kind).label, summary.headline]
    .join('\n')
    .toLowerCase()
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word))
}
