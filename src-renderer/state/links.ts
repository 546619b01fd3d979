/** The addresses of pages, for `<RouterLink :to>` and `router.push`. */
import type { JobKindName } from '../../src-main/contract/catalogue.ts'

/** With `tab`, the item's page opens at the form of that kind of job. */
export const itemLink = (id: number, tab?: JobKindName) => `/item/${id}${tab ? `/${tab}` : ''}`

export const jobLink = (id: number) => `/result/${id}`

/** The tool reads `query` from its route, as when it is to start from an item. */
export const toolLink = (id: string, query: Record<string, string | number> = {}) => ({
  path: `/tool/${id}`,
  query,
})

/** A new comparison of these items. */
export const compareLink = (ids: number[]) => ({
  path: '/compare',
  query: { items: ids.join(',') },
})
