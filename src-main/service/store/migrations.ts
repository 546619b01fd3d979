/**
 * Entry i takes a project from format version i to i + 1. A released entry is never edited: add
 * another, and a sample project of the new version under test/fixtures/projects.
 */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE items (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    kind       TEXT NOT NULL,
    name       TEXT NOT NULL,
    notes      TEXT NOT NULL,
    tags       TEXT NOT NULL,
    summary    TEXT NOT NULL,
    parent_id  INTEGER REFERENCES items ON DELETE SET NULL,
    job_id     INTEGER REFERENCES jobs ON DELETE SET NULL,
    created_at INTEGER NOT NULL,
    deleted    INTEGER NOT NULL DEFAULT 0
  ) STRICT;
  CREATE INDEX items_by_parent ON items (parent_id);
  CREATE INDEX items_by_job ON items (job_id);

  -- Apart from the items, so that listing them reads no matrix.
  CREATE TABLE item_data (
    item_id INTEGER PRIMARY KEY REFERENCES items ON DELETE CASCADE,
    data    TEXT NOT NULL
  ) STRICT;

  CREATE TABLE jobs (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    kind       TEXT NOT NULL,
    title      TEXT NOT NULL,
    item_id    INTEGER REFERENCES items ON DELETE CASCADE,
    spec       TEXT NOT NULL,
    version    TEXT NOT NULL,
    engine     INTEGER NOT NULL,
    status     TEXT NOT NULL,
    owner      TEXT,
    heartbeat  INTEGER,
    progress   REAL NOT NULL DEFAULT 0,
    seconds    REAL NOT NULL DEFAULT 0,
    error      TEXT,
    cluster    TEXT,
    created_at INTEGER NOT NULL,
    deleted    INTEGER NOT NULL DEFAULT 0
  ) STRICT;
  CREATE INDEX jobs_by_item ON jobs (item_id);
  CREATE INDEX jobs_by_status ON jobs (status);

  CREATE TABLE job_data (
    job_id     INTEGER PRIMARY KEY REFERENCES jobs ON DELETE CASCADE,
    result     TEXT NOT NULL,
    checkpoint TEXT NOT NULL
  ) STRICT;

  CREATE TABLE comparisons (
    id       INTEGER PRIMARY KEY AUTOINCREMENT,
    settings TEXT NOT NULL
  ) STRICT;
  `,
]
