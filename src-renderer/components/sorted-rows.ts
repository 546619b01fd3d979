import { computed, ref } from 'vue'
import type { Cell, Table } from '../../src-main/contract/table.ts'

const collator = new Intl.Collator('en', { numeric: true })

function compareCells(left: Cell, right: Cell): number {
  const numeric = typeof left !== 'string' && typeof right !== 'string'
  return numeric ? Number(left) - Number(right) : collator.compare(String(left), String(right))
}

/** The order of a table's rows. A heading sorts up, then down, then not at all. */
export function useSortedRows(table: () => Table) {
  const sorting = ref<{ key: string; direction: 'ascending' | 'descending' }>()

  const order = computed(() => {
    const { rows, columns } = table()
    const indices = [...rows.keys()]
    const at = columns.findIndex(({ key }) => key === sorting.value?.key)
    if (at < 0) return indices
    const sign = sorting.value?.direction === 'descending' ? -1 : 1
    // What is not known comes last either way.
    return indices.sort((first, second) => {
      const [left, right] = [rows[first][at], rows[second][at]]
      if (left === null || right === null) return Number(left === null) - Number(right === null)
      return sign * compareCells(left, right)
    })
  })

  function sortBy(key: string): void {
    if (sorting.value?.key !== key) sorting.value = { key, direction: 'ascending' }
    else if (sorting.value.direction === 'ascending')
      sorting.value = { key, direction: 'descending' }
    else sorting.value = undefined
  }

  const directionOf = (key: string) =>
    sorting.value?.key === key ? sorting.value.direction : undefined

  return { order, sortBy, directionOf }
}
