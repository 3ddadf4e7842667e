/** The library's format. A release never edits a migration; it appends one. */
import type { Database } from 'better-sqlite3';
import { errorCode } from '../files/errors.ts';
import { entryFeatures } from './features.ts';

/** "Zeno" in ASCII. It tells a library from another program's database. */
export const APPLICATION_ID = 0x5a656e6f;

/** The nth takes a library from version n to n + 1. */
const MIGRATIONS: readonly string[] = [
  `CREATE TABLE entries (
     id              INTEGER PRIMARY KEY AUTOINCREMENT,
     key             TEXT NOT NULL UNIQUE,
     kind            TEXT NOT NULL,
     statement       TEXT NOT NULL,
     assumptions     TEXT NOT NULL,
     origin_folder   TEXT NOT NULL,
     origin_file     TEXT NOT NULL,
     origin_property TEXT NOT NULL,
     proved_at       TEXT NOT NULL,
     uses            INTEGER NOT NULL DEFAULT 0
   ) STRICT;
   CREATE TABLE proofs (
     entry       INTEGER PRIMARY KEY REFERENCES entries (id) ON DELETE CASCADE,
     certificate TEXT NOT NULL,
     readable    TEXT NOT NULL
   ) STRICT;`,

  `CREATE TABLE bases (
     id           INTEGER PRIMARY KEY,
     digest       TEXT NOT NULL UNIQUE,
     definitions  TEXT NOT NULL,
     declarations TEXT NOT NULL
   ) STRICT;
   CREATE TABLE need_sets (id INTEGER PRIMARY KEY, shapes TEXT NOT NULL UNIQUE, anchor TEXT NOT NULL) STRICT;
   CREATE INDEX need_sets_by_anchor ON need_sets (anchor, shapes);
   CREATE TABLE shapes (shape TEXT PRIMARY KEY, sets INTEGER NOT NULL) STRICT, WITHOUT ROWID;

   ALTER TABLE entries ADD COLUMN name TEXT;
   ALTER TABLE entries ADD COLUMN starred INTEGER NOT NULL DEFAULT 0;
   ALTER TABLE entries ADD COLUMN basis INTEGER REFERENCES bases (id);
   ALTER TABLE entries ADD COLUMN needs INTEGER REFERENCES need_sets (id);
   ALTER TABLE entries ADD COLUMN seal TEXT;
   CREATE INDEX entries_by_basis ON entries (basis);
   CREATE INDEX entries_by_needs ON entries (needs, starred DESC, uses DESC, length(statement));
   CREATE INDEX entries_by_uses ON entries (uses);
   CREATE INDEX entries_by_statement ON entries (statement);
   CREATE INDEX entries_starred ON entries (id) WHERE starred;
   CREATE INDEX entries_named ON entries (name) WHERE name IS NOT NULL;

   CREATE TABLE citations (
     entry INTEGER NOT NULL REFERENCES entries (id) ON DELETE CASCADE,
     cited TEXT NOT NULL,
     PRIMARY KEY (entry, cited)
   ) STRICT, WITHOUT ROWID;
   CREATE INDEX citations_by_cited ON citations (cited);

   CREATE TABLE counterexamples (
     id     INTEGER PRIMARY KEY AUTOINCREMENT,
     key    TEXT NOT NULL,
     origin TEXT NOT NULL,
     text   TEXT NOT NULL,
     UNIQUE (key, origin)
   ) STRICT;
   CREATE INDEX counterexamples_by_origin ON counterexamples (origin);

   CREATE VIRTUAL TABLE texts USING fts5 (
     statement, name, origin_file, origin_property,
     content = entries, content_rowid = id, tokenize = trigram, columnsize = 0
   );
   CREATE VIRTUAL TABLE features USING fts5 (
     words, content = '', contentless_delete = 1, tokenize = ascii, detail = none
   );
   INSERT INTO texts (texts) VALUES ('rebuild');
   INSERT INTO features (rowid, words)
   SELECT id, entry_features(statement, origin_file, origin_property) FROM entries;

   CREATE TRIGGER entry_added AFTER INSERT ON entries BEGIN
     INSERT INTO texts (rowid, statement, name, origin_file, origin_property)
     VALUES (new.id, new.statement, new.name, new.origin_file, new.origin_property);
   END;
   CREATE TRIGGER entry_reworded AFTER UPDATE OF statement, name, origin_file, origin_property ON entries BEGIN
     INSERT INTO texts (texts, rowid, statement, name, origin_file, origin_property)
     VALUES ('delete', old.id, old.statement, old.name, old.origin_file, old.origin_property);
     INSERT INTO texts (rowid, statement, name, origin_file, origin_property)
     VALUES (new.id, new.statement, new.name, new.origin_file, new.origin_property);
   END;
   CREATE TRIGGER entry_rebased AFTER UPDATE OF basis, needs ON entries BEGIN
     DELETE FROM bases WHERE id = old.basis AND NOT EXISTS (SELECT 1 FROM entries WHERE basis = old.basis);
     DELETE FROM need_sets WHERE id = old.needs AND NOT EXISTS (SELECT 1 FROM entries WHERE needs = old.needs);
   END;
   CREATE TRIGGER entry_removed AFTER DELETE ON entries BEGIN
     INSERT INTO texts (texts, rowid, statement, name, origin_file, origin_property)
     VALUES ('delete', old.id, old.statement, old.name, old.origin_file, old.origin_property);
     DELETE FROM features WHERE rowid = old.id;
     DELETE FROM bases WHERE id = old.basis AND NOT EXISTS (SELECT 1 FROM entries WHERE basis = old.basis);
     DELETE FROM need_sets WHERE id = old.needs AND NOT EXISTS (SELECT 1 FROM entries WHERE needs = old.needs);
   END;`,

  `ALTER TABLE entries DROP COLUMN seal;
   ALTER TABLE bases DROP COLUMN definitions;
   UPDATE proofs SET readable = '' WHERE entry IN (SELECT id FROM entries WHERE basis IS NOT NULL);`,
];

export const FORMAT = MIGRATIONS.length;

/** It has all that the queries read, so a read-only library in this format is used as it is. */
const OLDEST_READABLE = 2;

/** Throws, having written nothing, unless the database is empty or a library that this release knows. */
export function versionOf(database: Database): number {
  const { version, owner, objects } = database
    .prepare(
      `SELECT user_version AS version, application_id AS owner, (SELECT count(*) FROM sqlite_schema) AS objects
       FROM pragma_user_version, pragma_application_id`,
    )
    .get() as { version: number; owner: number; objects: number };
  const empty = version === 0 && owner === 0 && objects === 0;
  if (!empty && (owner !== APPLICATION_ID || version < 1)) throw new Error('it is not a Zeno library');
  if (version > FORMAT) throw new Error('it was written by a newer release of Zeno');
  return version;
}

function migrate(database: Database): void {
  // Another process may have done this while we waited for the lock.
  for (const migration of MIGRATIONS.slice(versionOf(database))) database.exec(migration);
  database.pragma(`application_id = ${APPLICATION_ID}`);
  database.pragma(`user_version = ${FORMAT}`);
}

export function prepareSchema(database: Database): void {
  database.function('entry_features', { varargs: true, directOnly: true }, entryFeatures);
  const version = versionOf(database);
  try {
    if (version < FORMAT) database.transaction(migrate).immediate(database);
  } catch (error) {
    if (!errorCode(error).startsWith('SQLITE_READONLY') || version < OLDEST_READABLE) throw error;
  }
  database.pragma('foreign_keys = ON');
}
