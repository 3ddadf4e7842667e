/** The library's format. A release never edits a migration; it appends one. */
import type { Database } from 'better-sqlite3';

/** "Zeno" in ASCII. It tells a library from another program's database. */
const APPLICATION_ID = 0x5a656e6f;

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
];

/** Throws, having written nothing, unless the database is empty or a library that this release knows. */
function versionOf(database: Database): number {
  const { version, owner, objects } = database
    .prepare(
      `SELECT user_version AS version, application_id AS owner, (SELECT count(*) FROM sqlite_schema) AS objects
       FROM pragma_user_version, pragma_application_id`,
    )
    .get() as { version: number; owner: number; objects: number };
  const empty = version === 0 && owner === 0 && objects === 0;
  if (!empty && (owner !== APPLICATION_ID || version < 1)) throw new Error('it is not a Zeno library');
  if (version > MIGRATIONS.length) throw new Error('it was written by a newer release of Zeno');
  return version;
}

export function prepareSchema(database: Database): void {
  if (versionOf(database) < MIGRATIONS.length) {
    database.pragma('journal_mode = WAL');
    database
      .transaction(() => {
        // Another process may have done this while we waited for the lock.
        for (const migration of MIGRATIONS.slice(versionOf(database))) database.exec(migration);
        database.pragma(`application_id = ${APPLICATION_ID}`);
        database.pragma(`user_version = ${MIGRATIONS.length}`);
      })
      .immediate();
  }
  database.pragma('synchronous = NORMAL');
  database.pragma('foreign_keys = ON');
}
