/** Verifies, exports and imports a whole library. */
import { type Checker, chunks } from './checking.ts';
import { entryWithKey, mergeHistory, storeEntry } from './entries.ts';
import { HEADING_LINE, lineOfBasis, lineOfEntry, type ParsedExport } from './exchange.ts';
import type { Library } from './library.ts';
import { checkEntries, type CheckedEntry, originOf } from './checked-entries.ts';
import type { LibraryEntry } from './types.ts';

export interface Failure extends Pick<LibraryEntry, 'key' | 'statement' | 'origin'> {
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

export interface ExportResult {
  readonly lines: readonly string[];
  /** The exported entries, by key. */
  readonly entries: ReadonlyMap<string, LibraryEntry>;
  readonly damaged: readonly StoredFailure[];
  readonly uncheckable: readonly StoredFailure[];
}

export interface ImportResult {
  readonly added: number;
  readonly replaced: number;
  readonly present: number;
  readonly rejected: readonly (Failure & { readonly line: number })[];
}

export type Progress = (done: number, total: number) => void;

/** How many entries are held in memory at once. */
const WAVE = 256;

function* waves<T>(items: readonly T[], progress: Progress): Generator<T[]> {
  for (const [index, wave] of chunks(items, WAVE).entries()) {
    progress(index * WAVE, items.length);
    yield wave;
  }
}

/** Hands each entry that the kernel accepts to `accept`. */
export async function verifyLibrary(
  library: Library,
  checker: Checker,
  progress: Progress,
  accept?: (checked: CheckedEntry) => void,
): Promise<Verification> {
  const rejected: StoredFailure[] = [];
  const uncheckable: StoredFailure[] = [];
  let accepted = 0;
  const ids = library.read((sql) => sql<number>('SELECT id FROM entries ORDER BY id').pluck().all());
  for (const wave of waves(ids, progress)) {
    for (const each of (await checkEntries(library, wave, checker)).checked) {
      const { id, key, status, statement, origin, reason } = each.entry;
      if (reason === null) {
        accepted++;
        accept?.(each);
      } else (status === 'rejected' ? rejected : uncheckable).push({ id, key, statement, origin, reason });
    }
  }
  return { accepted, rejected, uncheckable };
}

/**
 * The lines of an export: the sets of definitions in the order of their digests, then the entries in that of their
 * keys.
 */
export async function exportLibrary(
  library: Library,
  checker: Checker,
  progress: Progress,
): Promise<ExportResult> {
  const bases = new Set<string>();
  const entries = new Map<string, LibraryEntry>();
  const entryLines: string[] = [];
  const { rejected, uncheckable } = await verifyLibrary(library, checker, progress, ({ stored, entry }) => {
    const { kind, statement, assumptions } = entry;
    const record = { ...stored.record, kind, statement, assumptions: JSON.stringify(assumptions) };
    bases.add(record.basis);
    entries.set(record.key, entry);
    entryLines.push(lineOfEntry({ ...stored, provedAt: entry.provedAt, record }));
  });
  const lines = [HEADING_LINE, ...[...bases].map(lineOfBasis).sort(), ...entryLines.sort()];
  return { lines, entries, damaged: rejected, uncheckable };
}

/** Stores the imported entries that the kernel accepts, oldest first. They replace any stored entry that it rejects. */
export async function importEntries(
  library: Library,
  entries: ParsedExport['entries'],
  checker: Checker,
  progress: Progress,
): Promise<ImportResult> {
  const counts = { added: 0, replaced: 0, present: 0 };
  const rejected: (Failure & { line: number })[] = [];
  const byAge = entries.toSorted((a, b) => Date.parse(a.provedAt ?? '') - Date.parse(b.provedAt ?? '') || 0);
  for (const wave of waves(byAge, progress)) {
    const checks = await checker.check(wave.map(({ record }) => record));
    const passed = wave.flatMap(({ line, record, ...history }, i) => {
      const check = checks[i];
      if ('reason' in check) {
        rejected.push({ line, key: record.key, statement: '', origin: originOf(record), ...check });
        return [];
      }
      const { statement, cites, assumptions } = check;
      return { history, record: { ...record, statement, cites, assumptions: JSON.stringify(assumptions) } };
    });
    const ids = library.read((sql) =>
      passed.flatMap(({ record }) => entryWithKey(sql, record.key)?.id ?? []),
    );
    const { checked } = await checkEntries(library, ids, checker);
    const failing = new Set(checked.flatMap(({ entry }) => (entry.reason === null ? [] : entry.key)));
    const outcomes = library.change((sql) =>
      passed.map(({ record, history }) => {
        const outcome = storeEntry(sql, record, '', failing.delete(record.key));
        mergeHistory(sql, record.key, history);
        return outcome;
      }),
    );
    for (const outcome of outcomes) counts[outcome]++;
  }
  return { ...counts, rejected: rejected.sort((a, b) => a.line - b.line) };
}
