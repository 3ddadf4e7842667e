/**
 * How a transaction reaches the disk. The library uses SQLite's rollback journal, which needs only file locks. A
 * write-ahead log (WAL) needs memory that all its users share, and so does not work on a network disk.
 */
import { statSync } from 'node:fs';
import type Sqlite from 'better-sqlite3';
import { errorCode } from '../files/errors.ts';
import { versionOf } from './schema.ts';

const LONGEST_QUEUE_MS = 30_000;

export function isBusy(error: unknown): boolean {
  return errorCode(error).startsWith('SQLITE_BUSY');
}

/** Has each commit wait until it would survive a loss of power. */
export function syncCommits(database: Sqlite.Database): void {
  // Deleting the journal is what commits, and only EXTRA syncs the folder after that.
  database.pragma('synchronous = EXTRA');
  // On macOS, a plain fsync leaves the data in the drive's cache.
  database.pragma('fullfsync = ON');
}

/**
 * Earlier releases left the library in WAL mode. This folds the log in and turns to the rollback journal, if no other
 * process has the file open. Otherwise the library is used as it is, and turned at a later opening.
 */
export function leaveWal(driver: typeof Sqlite, file: string): void {
  let database: Sqlite.Database | undefined;
  try {
    database = new driver(file, { fileMustExist: true, timeout: 0 });
    // In this mode SQLite reads a log without shared memory.
    database.pragma('locking_mode = EXCLUSIVE');
    syncCommits(database);
    if (versionOf(database) > 0) database.pragma('journal_mode = DELETE');
  } catch {
    // If the file cannot be used at all, the opening that follows says why.
  } finally {
    database?.close();
  }
}

/**
 * Repeats `attempt` after a lock time-out, for as long as other processes keep changing the file. SQLite has no queue
 * for its lock, so on a slow disk a process can time out though nobody is stuck.
 */
export function retryWhileBusy<T>(file: string, attempt: () => T): T {
  const giveUp = Date.now() + LONGEST_QUEUE_MS;
  const changedAt = (): number | undefined => statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  for (;;) {
    const before = changedAt();
    try {
      return attempt();
    } catch (error) {
      const isQueued = isBusy(error) && changedAt() !== before;
      if (!isQueued || Date.now() > giveUp) throw error;
    }
  }
}
