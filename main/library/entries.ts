/** Reads and writes whole entries, inside a transaction. */
import type { Sql } from './connection.ts';
import { basisDigest, type Basis, type EntryRecord, sealOf } from './record.ts';
import { needSetOf } from './relevance.ts';

export interface StoredEntry {
  readonly id: number;
  readonly name: string | null;
  readonly folder: string;
  /** Null for an entry from format 1, which has neither seal nor basis. */
  readonly seal: string | null;
  /** What is missing is empty. */
  readonly record: EntryRecord;
}

export type Outcome = 'added' | 'replaced' | 'present';

type Row = Omit<StoredEntry, 'record'> &
  Omit<EntryRecord, 'needs' | 'cites' | 'basis'> &
  Basis & { needs: string };

export const LONGEST_NAME = 200;

const READ = `
  SELECT entries.id, key, kind, name, statement, assumptions, seal,
         origin_folder AS folder, origin_file AS file, origin_property AS property,
         ifnull(certificate, '') AS certificate, ifnull(readable, '') AS proof, ifnull(shapes, '') AS needs,
         ifnull(declarations, '') AS declarations, ifnull(definitions, '') AS definitions
  FROM entries
  LEFT JOIN proofs ON entry = entries.id
  LEFT JOIN bases ON bases.id = basis
  LEFT JOIN need_sets ON need_sets.id = needs
  WHERE key = ?`;

const WRITE = `
  INSERT INTO entries
    (key, kind, statement, assumptions, origin_folder, origin_file, origin_property, proved_at, basis, needs, seal)
  VALUES (:key, :kind, :statement, :assumptions, :folder, :file, :property, :now, :basis, :needs, :seal)
  ON CONFLICT (key) DO UPDATE SET
    kind = :kind, statement = :statement, assumptions = :assumptions, proved_at = :now,
    origin_folder = :folder, origin_file = :file, origin_property = :property,
    basis = :basis, needs = :needs, seal = :seal
  RETURNING id`;

export function readEntry(sql: Sql, key: string): StoredEntry | undefined {
  const row = sql<Row>(READ).get(key);
  if (!row) return undefined;
  const { id, name, folder, seal, needs, declarations, definitions, ...rest } = row;
  const cites = sql<string>('SELECT cited FROM citations WHERE entry = ? ORDER BY cited').pluck().all(id);
  const basis = { declarations, definitions };
  return { id, name, folder, seal, record: { ...rest, needs: needs ? needs.split(' ') : [], cites, basis } };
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

function basisOf(sql: Sql, basis: Basis): number | undefined {
  const row = { ...basis, digest: basisDigest(basis) };
  // This also mends a basis that was edited.
  sql(`INSERT INTO bases (digest, definitions, declarations) VALUES (:digest, :definitions, :declarations)
       ON CONFLICT (digest) DO UPDATE SET definitions = :definitions, declarations = :declarations
       WHERE definitions <> :definitions OR declarations <> :declarations`).run(row);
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
      seal: sealOf(record),
    }) as number;
  sql('INSERT OR REPLACE INTO proofs VALUES (?, ?, ?)').run(id, record.certificate, record.proof);
  sql('DELETE FROM citations WHERE entry = ?').run(id);
  for (const cited of record.cites) sql('INSERT INTO citations VALUES (?, ?)').run(id, cited);
  indexEntry(sql, id);
}

function countOf(sql: Sql, assumptions: string): number {
  const count = 'SELECT iif(json_valid(:assumptions), json_array_length(:assumptions), 1e9)';
  return sql<number>(count).pluck().get({ assumptions }) as number;
}

/**
 * An entry that is already there keeps its proof, unless that `isRejected`, its seal is broken, or the new one
 * assumes less. A property gives its kind and origin to a lemma with its key, and never loses them to one.
 */
export function storeEntry(sql: Sql, record: EntryRecord, folder: string, isRejected: boolean): Outcome {
  const stored = readEntry(sql, record.key);
  if (!stored || stored.seal !== sealOf(stored.record)) {
    writeEntry(sql, record, folder);
    return stored ? 'replaced' : 'added';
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
