/** Verifies, exports and imports a whole library. */
import { BROKEN_SEAL, type Checker, checkEntries } from './checking.ts';
import type { Sql } from './connection.ts';
import { isName, nameEntry, readEntry, type StoredEntry, storeEntry } from './entries.ts';
import { HEADING_LINE, lineOfBasis, lineOfEntry, type ParsedExport } from './exchange.ts';
import type { Library } from './library.ts';
import { basisDigest, type EntryRecord, sealOf } from './record.ts';

export interface Failure {
  readonly key: string;
  readonly statement: string;
  readonly reason: string;
}

export interface StoredFailure extends Failure {
  readonly id: number;
}

export interface Verification {
  readonly accepted: number;
  readonly rejected: readonly StoredFailure[];
  readonly uncheckable: readonly StoredFailure[];
}

export interface Exportation {
  readonly lines: readonly string[];
  readonly exported: number;
  readonly damaged: readonly StoredFailure[];
  readonly uncheckable: readonly StoredFailure[];
}

export interface Importation {
  readonly added: number;
  readonly replaced: number;
  readonly present: number;
  readonly rejected: readonly (Failure & { readonly line: number })[];
}

const NO_BASIS = 'an earlier release stored it without its definitions';

function failure({ key, statement }: EntryRecord, reason: string): Failure {
  return { key, statement, reason };
}

function storedFailure({ id, record }: StoredEntry, reason: string): StoredFailure {
  return { id, ...failure(record, reason) };
}

function isFromFormat1({ seal, record }: StoredEntry): boolean {
  return seal === null && record.basis.declarations === '';
}

function keysIn(sql: Sql, order: 'id' | 'key'): string[] {
  return sql<string>(`SELECT key FROM entries ORDER BY ${order}`).pluck().all();
}

export async function verifyLibrary(library: Library, checker: Checker): Promise<Verification> {
  const rejected: StoredFailure[] = [];
  const uncheckable: StoredFailure[] = [];
  let accepted = 0;
  const load = (key: string): StoredEntry | undefined => {
    const entry = library.read((sql) => readEntry(sql, key));
    if (!entry || !isFromFormat1(entry)) return entry;
    uncheckable.push(storedFailure(entry, NO_BASIS));
    return undefined;
  };
  const keys = library.read((sql) => keysIn(sql, 'id'));
  for await (const checked of checkEntries(checker, keys, load)) {
    for (const { entry, fault } of checked) {
      if (fault === null) accepted++;
      else rejected.push(storedFailure(entry, fault));
    }
  }
  return { accepted, rejected, uncheckable };
}

/** The bases by digest, then the entries by key. */
export function exportLibrary(library: Library): Exportation {
  return library.read((sql) => {
    const bases = new Map<string, string>();
    const entries: string[] = [];
    const damaged: StoredFailure[] = [];
    const uncheckable: StoredFailure[] = [];
    for (const entry of keysIn(sql, 'key').flatMap((key) => readEntry(sql, key) ?? [])) {
      const { record, name, seal } = entry;
      if (isFromFormat1(entry)) uncheckable.push(storedFailure(entry, NO_BASIS));
      else if (seal !== sealOf(record)) damaged.push(storedFailure(entry, BROKEN_SEAL));
      else {
        const digest = basisDigest(record.basis);
        if (!bases.has(digest)) bases.set(digest, lineOfBasis(record.basis));
        entries.push(lineOfEntry({ record, name, seal }));
      }
    }
    const lines = [HEADING_LINE, ...[...bases.values()].sort(), ...entries];
    return { lines, exported: entries.length, damaged, uncheckable };
  });
}

/** Keeps those that pass. An entry that has a name here keeps it. */
export async function importEntries(
  library: Library,
  entries: ParsedExport['entries'],
  checker: Checker,
): Promise<Importation> {
  const counts = { added: 0, replaced: 0, present: 0 };
  const rejected: (Failure & { line: number })[] = [];
  for await (const checked of checkEntries(checker, entries, (entry) => entry)) {
    for (const { entry, fault } of checked) {
      if (fault !== null) rejected.push({ line: entry.line, ...failure(entry.record, fault) });
    }
    const passed = checked.filter(({ fault }) => fault === null);
    const outcomes = library.change((sql) =>
      passed.map(({ entry: { record, name } }) => {
        const outcome = storeEntry(sql, record, '', false);
        const unnamed = sql<number>('SELECT id FROM entries WHERE key = ? AND name IS NULL')
          .pluck()
          .get(record.key);
        if (unnamed !== undefined && name && isName(name)) nameEntry(sql, unnamed, name);
        return outcome;
      }),
    );
    for (const outcome of outcomes) counts[outcome]++;
  }
  return { ...counts, rejected };
}
