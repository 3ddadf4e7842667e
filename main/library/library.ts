/**
 * The lemma library. Nothing in it is trusted: a certificate goes back through the kernel before it is used or
 * shown. The methods that serve the prover never throw: a failure becomes a notice, and proving goes on. Those
 * that serve the user throw a message fit to show.
 */
import type { Finding } from '../../prover/report.ts';
import { Connection, explain, type Sql } from './connection.ts';
import { readCounterexamples, storeCounterexample } from './counterexamples.ts';
import { isName, LONGEST_NAME, nameEntry, storeEntry } from './entries.ts';
import { isBusy } from './journal.ts';
import { type Origin, recordOf } from './record.ts';
import { relevantCertificates } from './relevance.ts';
import type { Annotation } from './types.ts';

export interface LibraryListener {
  /** Each notice is given once. */
  notice(text: string): void;
  changed?(): void;
}

/**
 * How long the library is left alone after a failed write or a locked read, so that it does not hold up every property.
 */
const PAUSE_MS = 30_000;

const USES_DELAY_MS = 1000;

const COUNT_USE = 'UPDATE entries SET uses = uses + 1 WHERE key = ?';

export class Library {
  readonly #connection: Connection;
  readonly #listener: LibraryListener;
  readonly #noticed = new Set<string>();
  /** The keys of the uses that are not yet written. */
  readonly #uses: string[] = [];
  #usesTimer: NodeJS.Timeout | undefined;
  readonly #pausedUntil = { read: 0, write: 0 };

  /** Null, after a notice, if the file cannot be used. It is then left as it is. */
  static async open(file: string, listener: LibraryListener): Promise<Library | null> {
    try {
      return new Library(await Connection.open(file, (text) => listener.notice(text)), listener);
    } catch (error) {
      listener.notice(`Proving without the library ${file}: ${explain(error)}.`);
      return null;
    }
  }

  /** Like `open`, but throws if the file cannot be used. */
  static async require(file: string, listener: LibraryListener): Promise<Library> {
    try {
      return new Library(await Connection.open(file, (text) => listener.notice(text)), listener);
    } catch (error) {
      throw new Error(`Cannot open the library ${file}: ${explain(error)}.`, { cause: error });
    }
  }

  private constructor(connection: Connection, listener: LibraryListener) {
    this.#connection = connection;
    this.#listener = listener;
  }

  certificate(key: string): string | undefined {
    const query = 'SELECT certificate FROM proofs JOIN entries ON entry = id WHERE key = ?';
    return this.#tryToRead((sql) => sql<string>(query).pluck().get(key));
  }

  /**
   * The certificates of a few entries that may help a goal. `shapes` identify the goal's functions, and an entry fits
   * if it uses no others.
   */
  lemmasFor(shapes: readonly string[]): string[] {
    return this.#tryToRead((sql) => relevantCertificates(sql, shapes)) ?? [];
  }

  /**
   * Stores new proofs, and returns true once they are committed. `rejected` is the key of an entry whose proof did not
   * hold and is to be replaced, if any.
   */
  keep(findings: readonly Finding[], { folder, file, property }: Origin, rejected: string | null): boolean {
    if (findings.length === 0) return true;
    return this.#tryToWrite((sql) => {
      const added = new Set<string>();
      const cited = new Set<string>();
      for (const finding of findings) {
        const outcome = storeEntry(sql, recordOf(finding, file, property), folder, finding.key === rejected);
        if (outcome === 'added') added.add(finding.key);
        if (outcome !== 'present') for (const key of finding.cites) cited.add(key);
      }
      for (const key of cited) if (!added.has(key)) sql(COUNT_USE).run(key);
    });
  }

  /** Counts a reuse of a stored proof. Counts are written in batches, as each commit waits for the disk. */
  countUse(key: string): void {
    this.#uses.push(key);
    this.#usesTimer ??= setTimeout(() => this.#writeUses(), USES_DELAY_MS).unref();
  }

  keepCounterexample(key: string, origin: Origin, text: string): void {
    this.#tryToWrite((sql) => storeCounterexample(sql, key, origin, text));
  }

  /** The stored inputs to try on a property: the one for its key, then the latest few from the same file and name. */
  counterexamples(key: string, origin: Origin): string[] {
    return this.#tryToRead((sql) => readCounterexamples(sql, key, origin)) ?? [];
  }

  certificateOf(id: number): string | undefined {
    return this.read((sql) => sql<string>('SELECT certificate FROM proofs WHERE entry = ?').pluck().get(id));
  }

  annotate(id: number, { name, starred }: Annotation): void {
    const trimmed = name?.trim() || null;
    if (trimmed !== null && !isName(trimmed)) {
      throw new Error(`A name must be one line of at most ${LONGEST_NAME} characters.`);
    }
    this.change((sql) => {
      if (!sql('SELECT 1 FROM entries WHERE id = ?').get(id)) throw new Error('the entry is no longer there');
      if (starred !== undefined) sql('UPDATE entries SET starred = ? WHERE id = ?').run(Number(starred), id);
      if (name !== undefined) nameEntry(sql, id, trimmed);
    });
  }

  /**
   * Removes entries, and gives how many existed. Entries that cite them stay valid, since a certificate holds all that
   * it uses.
   */
  remove(ids: readonly number[]): number {
    const removal = 'DELETE FROM entries WHERE id IN (SELECT value FROM json_each(?))';
    return this.change((sql) => sql(removal).run(JSON.stringify(ids)).changes);
  }

  /** Runs a query in one transaction, and throws a message fit to show if it fails. */
  read<T>(query: (sql: Sql) => T): T {
    this.#writeUses();
    try {
      return this.#connection.transact('read', query);
    } catch (error) {
      throw new Error(`Cannot read the library ${this.#connection.file}: ${explain(error)}.`, {
        cause: error,
      });
    }
  }

  /** Like `read`, for a transaction that writes. */
  change<T>(change: (sql: Sql) => T): T {
    let result: T;
    try {
      result = this.#connection.transact('write', change);
    } catch (error) {
      throw new Error(`Cannot change the library ${this.#connection.file}: ${explain(error)}.`, {
        cause: error,
      });
    }
    this.#listener.changed?.();
    return result;
  }

  close(): void {
    this.#writeUses();
    this.#connection.close();
  }

  #writeUses(): void {
    clearTimeout(this.#usesTimer);
    this.#usesTimer = undefined;
    const keys = this.#uses.splice(0);
    if (keys.length > 0) this.#tryToWrite((sql) => keys.map((key) => sql(COUNT_USE).run(key)));
  }

  #tryToRead<T>(query: (sql: Sql) => T): T | undefined {
    if (this.#connection.isClosed || Date.now() < this.#pausedUntil.read) return undefined;
    try {
      return this.#connection.transact('read', query);
    } catch (error) {
      if (isBusy(error)) this.#pausedUntil.read = Date.now() + PAUSE_MS;
      this.#notice(`Cannot read the library ${this.#connection.file}: ${explain(error)}.`);
      return undefined;
    }
  }

  #tryToWrite(change: (sql: Sql) => unknown): boolean {
    if (this.#connection.isClosed || Date.now() < this.#pausedUntil.write) return false;
    try {
      this.#connection.transact('write', change);
    } catch (error) {
      this.#pausedUntil.write = Date.now() + PAUSE_MS;
      this.#notice(`New proofs are not kept in the library ${this.#connection.file}: ${explain(error)}.`);
      return false;
    }
    this.#listener.changed?.();
    return true;
  }

  #notice(text: string): void {
    if (this.#noticed.has(text)) return;
    this.#noticed.add(text);
    this.#listener.notice(text);
  }
}
