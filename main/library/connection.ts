/**
 * The connection to the library's SQLite file. If any process sets a damaged library aside, it reconnects to the new
 * file of that name.
 */
import { dirname, resolve } from 'node:path';
import type Sqlite from 'better-sqlite3';
import { makeFolder } from '../files/atomic.ts';
import { describeError, errorCode } from '../files/errors.ts';
import { realPath } from '../files/paths.ts';
import { identityOf, isDamage, pause, setAside, wasLibrary } from './damage.ts';
import { retryWhileBusy, isBusy, leaveWal, syncCommits } from './journal.ts';
import { adviceOnOldNode, canLoadSqlite } from './node-version.ts';
import { prepareSchema } from './schema.ts';

/** Gives the prepared statement for a text, which must be one of a fixed few. */
export type Sql = <Row = unknown>(text: string) => Sqlite.Statement<unknown[], Row>;

interface Handle {
  readonly database: Sqlite.Database;
  readonly identity: bigint | null;
  readonly sql: Sql;
}

const BUSY_TIMEOUT_MS = 2000;
/** How long an opening is tried again while another process sets the library aside. */
const SET_ASIDE_MS = 4000;

export function explain(error: unknown): string {
  const code = errorCode(error);
  if (isDamage(error)) return 'it is damaged, or not a library';
  if (code.startsWith('SQLITE_READONLY')) return 'it is read-only';
  if (isBusy(error)) return 'another program has locked it';
  if (code === 'SQLITE_FULL') return 'the disk is full';
  if (code === 'EEXIST') return 'a part of the path is not a folder';
  return describeError(error).split('\n')[0];
}

function statementsOf(database: Sqlite.Database): Sql {
  const prepared = new Map<string, Sqlite.Statement>();
  return <Row>(text: string) => {
    if (!prepared.has(text)) prepared.set(text, database.prepare(text));
    return prepared.get(text) as Sqlite.Statement<unknown[], Row>;
  };
}

export class Connection {
  readonly file: string;
  readonly #driver: typeof Sqlite;
  readonly #notice: (text: string) => void;
  #handle: Handle;
  #isClosed = false;

  static async open(file: string, notice: (text: string) => void): Promise<Connection> {
    if (!canLoadSqlite()) throw new Error(adviceOnOldNode());
    const { default: driver } = await import('better-sqlite3');
    makeFolder(dirname(resolve(file)));
    return new Connection(driver, realPath(resolve(file)), notice);
  }

  private constructor(driver: typeof Sqlite, file: string, notice: (text: string) => void) {
    this.#driver = driver;
    this.file = file;
    this.#notice = notice;
    leaveWal(driver, file);
    this.#handle = retryWhileBusy(file, () => this.#connect());
  }

  get isClosed(): boolean {
    return this.#isClosed;
  }

  /** One transaction. If it meets damage, or the file is moved under it, it is made once more, in the new library. */
  transact<T>(mode: 'read' | 'write', work: (sql: Sql) => T): T {
    if (this.#isClosed) throw new Error('it is closed');
    const attempt = (): T => retryWhileBusy(this.file, () => this.#transact(mode, work));
    try {
      return attempt();
    } catch (error) {
      const { database, identity } = this.#handle;
      if (isDamage(error) && database.open) this.#setAside(database, identity);
      else if (errorCode(error) !== 'SQLITE_READONLY_DBMOVED') throw error;
      return attempt();
    }
  }

  close(): void {
    this.#isClosed = true;
    this.#handle.database.close();
  }

  #transact<T>(mode: 'read' | 'write', work: (sql: Sql) => T): T {
    if (!this.#handle.database.open || identityOf(this.file) !== this.#handle.identity) {
      this.#handle.database.close();
      this.#handle = this.#connect();
    }
    const { database, sql } = this.#handle;
    sql(mode === 'write' ? 'BEGIN IMMEDIATE' : 'BEGIN').run();
    try {
      const result = work(sql);
      sql('COMMIT').run();
      return result;
    } finally {
      if (database.inTransaction) sql('ROLLBACK').run();
    }
  }

  #connect(): Handle {
    const giveUp = Date.now() + SET_ASIDE_MS;
    for (let hasSetAside = false; ;) {
      const before = identityOf(this.file);
      const database = new this.#driver(this.file, { timeout: BUSY_TIMEOUT_MS });
      const identity = identityOf(this.file);
      const isReplaced = (): boolean => identityOf(this.file) !== (before ?? identity);
      try {
        if (!isReplaced()) syncCommits(database);
        if (!isReplaced()) prepareSchema(database);
        if (!isReplaced()) return { database, identity, sql: statementsOf(database) };
      } catch (error) {
        if (isDamage(error) && !hasSetAside && this.#wasLibrary() && !isReplaced()) {
          this.#setAside(database, identity);
          hasSetAside = true;
          continue;
        }
        // SQLite finds its journal gone while another process is setting the library aside.
        const mayPass = isReplaced() || /^SQLITE_IOERR_(DELETE|FSTAT|SHORT)/.test(errorCode(error));
        if (!mayPass || Date.now() > giveUp) {
          database.close();
          throw error;
        }
      }
      database.close();
      pause(10);
    }
  }

  #wasLibrary(): boolean {
    try {
      return wasLibrary(this.file);
    } catch {
      return false;
    }
  }

  /**
   * Moves the damaged file away. It is closed only afterwards, since closing would write a pending log into it; but
   * Windows cannot move an open file.
   */
  #setAside(database: Sqlite.Database, identity: bigint | null): void {
    try {
      if (process.platform === 'win32') database.close();
      if (identity === null) return;
      const folder = setAside(this.file, identity);
      this.#notice(
        `The library ${this.file} was damaged. It is set aside in ${folder}, and a new one is begun.`,
      );
    } finally {
      database.close();
    }
  }
}
