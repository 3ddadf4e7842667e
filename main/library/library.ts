/**
 * The lemma library. Nothing in it is trusted: a certificate goes back through the kernel, and the rest is only
 * shown. No method throws; a failure becomes a notice, and proving goes on.
 */
import { mkdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from 'better-sqlite3';
import { describeError, errorCode } from '../files/errors.ts';
import type { KeyedFinding } from '../pool/protocol.ts';
import { prepareSchema } from './schema.ts';

export interface Origin {
  /** The absolute path of the folder that holds `file`. */
  readonly folder: string;
  readonly file: string;
  readonly property: string;
}

/** An entry as it is stored. `assumptions` is JSON, if the row is undamaged. */
export interface Row {
  readonly id: number;
  readonly kind: string;
  readonly statement: string;
  readonly assumptions: string;
  readonly file: string;
  readonly property: string;
  readonly provedAt: string;
  readonly uses: number;
}

export interface LibraryListener {
  /** Each notice is given once. */
  notice(text: string): void;
  changed?(): void;
}

/** better-sqlite3 crashes the process under an older Node-API. */
const NEEDED_NAPI = 10;
const BUSY_TIMEOUT_MS = 2000;
/** After a failed write, so that a locked library does not hold up every property. */
const WRITE_PAUSE_MS = 30_000;
const LIST_LIMIT = 500;

const KEEP_ENTRY = `
  INSERT INTO entries (key, kind, statement, assumptions, origin_folder, origin_file, origin_property, proved_at)
  VALUES (:key, :kind, :statement, :assumptions, :folder, :file, :property, :now)
  ON CONFLICT (key) DO UPDATE SET
    kind = :kind, statement = :statement, assumptions = :assumptions, proved_at = :now,
    origin_folder = :folder, origin_file = :file, origin_property = :property
  WHERE key = :rejected
    OR iif(json_valid(assumptions), json_array_length(:assumptions) < json_array_length(assumptions), true)
  RETURNING id`;

function explain(error: unknown): string {
  const code = errorCode(error);
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) return 'it is damaged, or not a library';
  if (code.startsWith('SQLITE_READONLY')) return 'it is read-only';
  if (code.startsWith('SQLITE_BUSY')) return 'another program has locked it';
  if (code === 'SQLITE_FULL') return 'the disk is full';
  if (code === 'EEXIST') return 'a part of the path is not a folder';
  return describeError(error).split('\n')[0];
}

async function connect(file: string): Promise<Database> {
  if (Number(process.versions.napi) < NEEDED_NAPI) {
    throw new Error(`it needs Node 22.14 or later, and this is ${process.version}`);
  }
  const { default: Sqlite } = await import('better-sqlite3');
  mkdirSync(dirname(file), { recursive: true });
  const giveUp = Date.now() + BUSY_TIMEOUT_MS;
  for (;;) {
    const database = new Sqlite(file, { timeout: BUSY_TIMEOUT_MS });
    try {
      prepareSchema(database);
      return database;
    } catch (error) {
      database.close();
      // SQLite does not wait when two processes switch a new file to WAL at once.
      if (!errorCode(error).startsWith('SQLITE_BUSY') || Date.now() > giveUp) throw error;
      await sleep(10);
    }
  }
}

export class Library {
  readonly #database: Database;
  readonly #listener: LibraryListener;
  readonly #noticed = new Set<string>();
  #pausedUntil = 0;

  /** Null, after a notice, if the file cannot be used. It is then left as it is. */
  static async open(file: string, listener: LibraryListener): Promise<Library | null> {
    try {
      return new Library(await connect(resolve(file)), listener);
    } catch (error) {
      listener.notice(`Proving without the library ${file}: ${explain(error)}.`);
      return null;
    }
  }

  private constructor(database: Database, listener: LibraryListener) {
    this.#database = database;
    this.#listener = listener;
  }

  certificate(key: string): string | undefined {
    const sql = 'SELECT certificate FROM proofs JOIN entries ON entry = id WHERE key = ?';
    return this.#read(() => this.#database.prepare<[string], string>(sql).pluck().get(key));
  }

  /**
   * An entry that is already there stays, unless the new proof assumes less or its key is `rejected`: the one
   * under which the library failed to supply a proof.
   */
  keep(findings: readonly KeyedFinding[], origin: Origin, rejected: string | null): void {
    if (findings.length === 0) return;
    this.#write(() => {
      const keepEntry = this.#database.prepare<[object], number>(KEEP_ENTRY).pluck();
      const keepProof = this.#database.prepare('INSERT OR REPLACE INTO proofs VALUES (?, ?, ?)');
      const common = { ...origin, rejected, now: new Date().toISOString() };
      for (const { key, kind, statement, assumptions, certificate, proof } of findings) {
        const id = keepEntry.get({
          ...common,
          key,
          kind,
          statement,
          assumptions: JSON.stringify(assumptions),
        });
        if (id !== undefined) keepProof.run(id, certificate, JSON.stringify(proof));
      }
    });
  }

  countUse(key: string): void {
    this.#write(() => this.#database.prepare('UPDATE entries SET uses = uses + 1 WHERE key = ?').run(key));
  }

  /** The newest entries whose statement or origin contains the text, ignoring the case of ASCII letters. */
  rows(search: string): readonly Row[] {
    const sql = `
      SELECT id, kind, statement, assumptions, origin_file AS file, origin_property AS property,
             proved_at AS provedAt, uses
      FROM entries
      WHERE instr(lower(statement), lower(:search))
         OR instr(lower(origin_file), lower(:search))
         OR instr(lower(origin_property), lower(:search))
      ORDER BY id DESC LIMIT ${LIST_LIMIT}`;
    return this.#read(() => this.#database.prepare<[object], Row>(sql).all({ search })) ?? [];
  }

  /** JSON, if the row is undamaged. */
  readableProof(id: number): string | undefined {
    const sql = 'SELECT readable FROM proofs WHERE entry = ?';
    return this.#read(() => this.#database.prepare<[number], string>(sql).pluck().get(id));
  }

  close(): void {
    this.#read(() => this.#database.close());
  }

  #read<T>(query: () => T): T | undefined {
    if (!this.#database.open) return undefined;
    try {
      return query();
    } catch (error) {
      this.#notice(`Cannot read the library ${this.#database.name}: ${explain(error)}.`);
      return undefined;
    }
  }

  #write(change: () => unknown): void {
    if (!this.#database.open || Date.now() < this.#pausedUntil) return;
    try {
      this.#database.transaction(change).immediate();
    } catch (error) {
      this.#pausedUntil = Date.now() + WRITE_PAUSE_MS;
      return this.#notice(
        `New proofs are not kept in the library ${this.#database.name}: ${explain(error)}.`,
      );
    }
    this.#listener.changed?.();
  }

  #notice(text: string): void {
    if (this.#noticed.has(text)) return;
    this.#noticed.add(text);
    this.#listener.notice(text);
  }
}
