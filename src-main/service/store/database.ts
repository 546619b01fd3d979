import { accessSync, closeSync, constants, existsSync, fsyncSync } from 'node:fs'
import { openSync, readSync, renameSync, rmSync } from 'node:fs'
import { dirname } from 'node:path'
import Sqlite from 'better-sqlite3'
import { InputError } from '../../../src-workers/core/errors.ts'
import { onFile } from '../files.ts'
import { MIGRATIONS } from './migrations.ts'

export const IN_MEMORY = ':memory:'

/** "PFrg", which marks an SQLite file as a project. */
const APPLICATION_ID = 0x50_46_72_67
const HEADER = { bytes: 100, magic: 'SQLite format 3\0', versionAt: 60, applicationAt: 68 }

function refuseNewer(path: string, version: number, known: number): void {
  if (version <= known) return
  throw new InputError(
    `${path} was saved by a newer Parity Forge (format ${version}; this one reads up to ` +
      `${known}). Update Parity Forge to open it. The file has not been changed.`,
  )
}

/** Refuses, from its first bytes, a file that SQLite must not even touch. */
function inspectHeader(path: string, known: number): void {
  const header = Buffer.alloc(HEADER.bytes)
  const file = openSync(path, 'r')
  try {
    if (readSync(file, header) === 0) return
  } finally {
    closeSync(file)
  }
  const sqlite = header.toString('latin1', 0, HEADER.magic.length) === HEADER.magic
  if (!sqlite || header.readInt32BE(HEADER.applicationAt) !== APPLICATION_ID) {
    throw new InputError(`${path} is not a Parity Forge project, or its start is damaged.`)
  }
  refuseNewer(path, header.readInt32BE(HEADER.versionAt), known)
}

/** One open project file. */
export class Database {
  readonly path: string
  private readonly sqlite: Sqlite.Database
  private readonly statements = new Map<string, Sqlite.Statement>()

  /** Opens the file, creating it if there is none, and brings it up to the current format. */
  static open(path: string, migrations = MIGRATIONS): Database {
    return onFile('open', path, () => {
      if (path !== IN_MEMORY) {
        accessSync(dirname(path))
        if (existsSync(path)) inspectHeader(path, migrations.length)
        if (existsSync(path)) accessSync(path, constants.W_OK)
      }
      const database = new Database(path)
      try {
        database.prepare(migrations)
      } catch (error) {
        database.close()
        throw error
      }
      return database
    })
  }

  private constructor(path: string) {
    this.path = path
    this.sqlite = new Sqlite(path, { timeout: 15_000 })
  }

  private pragma(text: string): unknown {
    return this.sqlite.pragma(text, { simple: true })
  }

  private prepare(migrations: readonly string[]): void {
    const version = () => Number(this.pragma('user_version'))
    refuseNewer(this.path, version(), migrations.length)
    if (this.pragma('quick_check(1)') !== 'ok') throw new Sqlite.SqliteError('', 'SQLITE_CORRUPT')
    if (version() < migrations.length) {
      if (version() > 0) this.copyTo(`${this.path}.format-${version()}.bak`)
      this.write(() => {
        for (const migration of migrations.slice(version())) this.sqlite.exec(migration)
        this.pragma(`application_id = ${APPLICATION_ID}`)
        this.pragma(`user_version = ${migrations.length}`)
      })
    }
    // Only now, so that a new file's mark is in the file itself and not in its log.
    this.pragma('journal_mode = WAL')
    this.pragma('synchronous = NORMAL')
    this.pragma('foreign_keys = ON')
  }

  private statement(sql: string): Sqlite.Statement {
    const statement = this.statements.get(sql) ?? this.sqlite.prepare(sql)
    this.statements.set(sql, statement)
    return statement
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return onFile('read', this.path, () => this.statement(sql).all(...values) as Row[])
  }

  run(sql: string, ...values: unknown[]): { id: number; changed: boolean } {
    const done = onFile('save to', this.path, () => this.statement(sql).run(...values))
    return { id: Number(done.lastInsertRowid), changed: done.changes > 0 }
  }

  /** All of `action` is saved, or none of it. */
  write<Value>(action: () => Value): Value {
    return onFile('save to', this.path, () => this.sqlite.transaction(action).immediate())
  }

  /** Changes whenever another process has saved something. */
  foreignRevision(): number {
    return Number(this.pragma('data_version'))
  }

  /** Writes a whole, consistent copy, or leaves `path` as it was. */
  copyTo(path: string): void {
    if (existsSync(`${path}-wal`)) {
      throw new InputError(`${path} is open, or was not closed. Choose another name for the copy.`)
    }
    const partial = `${path}.${process.pid}.partial`
    onFile('write', path, () => {
      accessSync(dirname(path))
      try {
        this.sqlite.prepare('VACUUM INTO ?').run(partial)
        const file = openSync(partial, 'r+')
        fsyncSync(file)
        closeSync(file)
        renameSync(partial, path)
      } finally {
        rmSync(partial, { force: true })
      }
    })
  }

  close(): void {
    this.sqlite.close()
  }
}
