import { InputError } from '../../../src-workers/core/errors.ts'
import { comparisonSettings } from '../../contract/comparison.ts'
import type { Comparison, ComparisonSettings } from '../../contract/comparison.ts'
import type { Database } from './database.ts'

export class ComparisonStore {
  private readonly database: Database

  constructor(database: Database) {
    this.database = database
  }

  list(): Comparison[] {
    return this.database
      .all<{ id: number; settings: string }>('SELECT id, settings FROM comparisons ORDER BY id')
      .map(({ id, settings }) => ({ id, ...comparisonSettings.parse(JSON.parse(settings)) }))
  }

  get(id: number): Comparison {
    const comparison = this.list().find((candidate) => candidate.id === id)
    if (!comparison) throw new InputError(`The project has no comparison ${id}.`)
    return comparison
  }

  /** Adds a comparison, or with `id` replaces or restores one. */
  save(settings: ComparisonSettings, id?: number): number {
    const sql = 'INSERT OR REPLACE INTO comparisons VALUES (?, ?)'
    return this.database.run(sql, id ?? null, JSON.stringify(settings)).id
  }

  remove(id: number): void {
    this.database.run('DELETE FROM comparisons WHERE id = ?', id)
  }
}
