/** Reads and writes whole entries, inside a transaction. */
import type { Sql } from './connection.ts';
import { digest, type EntryRecord, type History } from './record.ts';
import { needSetOf } from './relevance.ts';

/** An entry as it is in the database. It is untrusted, as anyone may have edited the file. */
export interface StoredEntry extends History {
  readonly id: number;
  readonly folder: string;
  /** Missing fields are empty, as is the basis of an entry from format 1. */
  readonly record: EntryRecord;
}

export type Outcome = 'added' | 'replaced' | 'present';

type Row = Omit<StoredEntry, 'record' | 'starred'> &
  Omit<EntryRecord, 'needs' | 'cites'> & { needs: string; starred: number };

export const LONGEST_NAME = 200;

const READ = `
  SELECT entries.id, key, kind, name, starred, proved_at AS provedAt, uses, statement, assumptions,
         origin_folder AS folder, origin_file AS file, origin_property AS property,
         ifnull(certificate, '') AS certificate, ifnull(shapes, '') AS needs, ifnull(declarations, '') AS basis
  FROM entries
  LEFT JOIN proofs ON entry = entries.id
  LEFT JOIN bases ON bases.id = entries.basis
  LEFT JOIN need_sets ON need_sets.id = entries.needs
  WHERE entries.id = ?`;

const WRITE = `
  INSERT INTO entries
    (key, kind, statement, assumptions, origin_folder, origin_file, origin_property, proved_at, basis, needs)
  VALUES (:key, :kind, :statement, :assumptions, :folder, :file, :property, :now, :basis, :needs)
  ON CONFLICT (key) DO UPDATE SET
    kind = :kind, statement = :statement, assumptions = :assumptions, proved_at = :now,
    origin_folder = :folder, origin_file = :file, origin_property = :property, basis = :basis, needs = :needs
  RETURNING id`;

export function readEntry(sql: Sql, id: number): StoredEntry | undefined {
  const row = sql<Row>(READ).get(id);
  if (!row) return undefined;
  const { id: _, name, starred, provedAt, uses, folder, needs, ...rest } = row;
  const cites = sql<string>('SELECT cited FROM citations WHERE entry = ? ORDER BY cited').pluck().all(id);
  const record = { ...rest, needs: needs ? needs.split(' ') : [], cites };
  return { id, name, starred: starred !== 0, provedAt, uses, folder, record };
}

export function entryWithKey(sql: Sql, key: string): StoredEntry | undefined {
  const id = sql<number>('SELECT id FROM entries WHERE key = ?').pluck().get(key);
  return id === undefined ? undefined : readEntry(sql, id);
}

/** To be called whenever a text of the entry has changed. */
function indexEntry(sql: Sql, id: number): void {
  sql(`INSERT OR REPLACE INTO features (rowid, words)
       SELECT id, entry_features(statement, name, origin_file, origin_property) FROM entries WHERE id = ?`).run(
    id,
  );
}

export function isName(text: string): boolean {
  return text.length <= LONGEST_NAME && !/\p{Cc}/u.test(text);
}

export function nameEntry(sql: Sql, id: number, name: string | null): void {
  sql('UPDATE entries SET name = ? WHERE id = ?').run(name, id);
  indexEntry(sql, id);
}

/** Merges a name, star, date and count of uses into an entry. It is idempotent, and never replaces a name. */
export function mergeHistory(
  sql: Sql,
  key: string,
  { name, starred, provedAt, uses }: Partial<History>,
): void {
  const merged = sql<{ id: number; name: string | null }>(
    `UPDATE entries SET starred = starred OR ?, proved_at = min(proved_at, ifnull(?, proved_at)), uses = max(uses, ?)
     WHERE key = ? RETURNING id, name`,
  ).get(Number(starred ?? false), provedAt ?? null, uses ?? 0, key);
  if (merged?.name === null && name && isName(name)) nameEntry(sql, merged.id, name);
}

/** Updates the statement and the citations under which the entry is indexed. */
export function reindexEntry(
  sql: Sql,
  id: number,
  { statement, cites }: Pick<EntryRecord, 'statement' | 'cites'>,
): void {
  sql('UPDATE entries SET statement = :statement WHERE id = :id AND statement <> :statement').run({
    id,
    statement,
  });
  sql('DELETE FROM citations WHERE entry = ?').run(id);
  for (const cited of cites) sql('INSERT INTO citations VALUES (?, ?)').run(id, cited);
  indexEntry(sql, id);
}

function basisOf(sql: Sql, declarations: string): number | undefined {
  const row = { declarations, digest: digest(declarations) };
  // This also mends a basis that was edited.
  sql(`INSERT INTO bases (digest, declarations) VALUES (:digest, :declarations)
       ON CONFLICT (digest) DO UPDATE SET declarations = :declarations WHERE declarations <> :declarations`).run(
    row,
  );
  return sql<number>('SELECT id FROM bases WHERE digest = ?').pluck().get(row.digest);
}

function writeEntry(sql: Sql, record: EntryRecord, folder: string): void {
  const id = sql<number>(WRITE)
    .pluck()
    .get({
      ...record,
      folder,
      now: new Date().toISOString(),
      basis: basisOf(sql, record.basis),
      needs: needSetOf(sql, record.needs),
    }) as number;
  sql(`INSERT OR REPLACE INTO proofs VALUES (?, ?, '')`).run(id, record.certificate);
  reindexEntry(sql, id, record);
}

function countOf(sql: Sql, assumptions: string): number {
  const count = 'SELECT iif(json_valid(:assumptions), json_array_length(:assumptions), 1e9)';
  return sql<number>(count).pluck().get({ assumptions }) as number;
}

/**
 * Adds an entry, or merges it with the one that has its key. That one keeps its proof, unless it `isRejected` or the
 * new proof assumes less. If either is a property and the other a lemma, the property's kind and origin win.
 */
export function storeEntry(sql: Sql, record: EntryRecord, folder: string, isRejected: boolean): Outcome {
  const stored = entryWithKey(sql, record.key);
  if (!stored) {
    writeEntry(sql, record, folder);
    return 'added';
  }
  const old = stored.record;
  const gain = countOf(sql, old.assumptions) - countOf(sql, record.assumptions);
  const isPromoted = old.kind === 'lemma' && record.kind === 'property';
  const isDemoted = old.kind === 'property' && record.kind === 'lemma';
  // The property's own proof is in the names of its file; but one that only cites this entry tells nothing.
  const takesProof =
    isRejected || gain > 0 || (isPromoted && gain === 0 && !record.cites.includes(record.key));
  if (!takesProof && !isPromoted) return 'present';
  const { kind, file, property } = isDemoted ? old : record;
  writeEntry(
    sql,
    { ...(takesProof ? record : old), kind, file, property },
    isDemoted ? stored.folder : folder,
  );
  return 'replaced';
}
