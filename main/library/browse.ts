/**
 * Lists, searches and opens the library's entries. Stored statements and citations are used only to find entries: what
 * is shown comes from the kernel's check of each.
 */
import type { Checker } from './checking.ts';
import type { Sql } from './connection.ts';
import { readEntry } from './entries.ts';
import { parseField, proofField } from './fields.ts';
import type { Library } from './library.ts';
import { searchFor } from './search.ts';
import { checkEntries, type CheckedEntry, checkedEntry } from './checked-entries.ts';
import type { EntryDetails, LibraryGraph, LibraryPage, LibraryQuery } from './types.ts';

const MOST_NODES = 60;
/** How often a query is repeated when checking its results shows that the index was out of date. */
const MOST_ROUNDS = 4;

const ORDERS: Readonly<Record<LibraryQuery['order'], string>> = {
  newest: 'id DESC',
  used: 'uses DESC, id DESC',
  statement: 'statement, id',
};

const NEIGHBOURS = {
  used: `SELECT id FROM citations JOIN entries ON key = cited WHERE entry = ? LIMIT ${MOST_NODES + 1}`,
  users: `SELECT entry FROM entries JOIN citations ON cited = key WHERE id = ? ORDER BY entry DESC LIMIT ${MOST_NODES + 1}`,
};

/** The entries that the index gives for a page. */
export function lookUp(
  library: Library,
  query: LibraryQuery,
): Omit<LibraryPage, 'entries'> & { ids: number[] } {
  const { starred, order, offset, limit } = query;
  const search = searchFor(query);
  return library.read((sql) => {
    const count = (source: string): number =>
      sql<number>(`SELECT count(*) FROM ${source}`).pluck().get() ?? 0;
    const page = (source: string, ...values: string[]): number[] =>
      sql<number>(`SELECT id FROM ${source} ORDER BY ${ORDERS[order]} LIMIT ? OFFSET ?`)
        .pluck()
        .all(...values, limit, offset);
    const size = count('entries');
    if (search) {
      const { ids, isCapped } = search(sql, starred);
      const source = 'entries NOT INDEXED WHERE id IN (SELECT value FROM json_each(?))';
      return { ids: page(source, JSON.stringify(ids)), total: ids.length, isCapped, size };
    }
    const source = starred ? 'entries INDEXED BY entries_starred WHERE starred' : 'entries';
    return { ids: page(source), total: starred ? count(source) : size, isCapped: false, size };
  });
}

async function findChecked<Found extends { readonly ids: readonly number[] }>(
  library: Library,
  checker: Checker,
  find: () => Found,
): Promise<Found & { checked: CheckedEntry[] }> {
  for (let round = 1; ; round++) {
    const found = find();
    const { checked, wasReindexed } = await checkEntries(library, found.ids, checker);
    if (!wasReindexed || round === MOST_ROUNDS) return { ...found, checked };
  }
}

export async function searchEntries(
  library: Library,
  query: LibraryQuery,
  checker: Checker,
): Promise<LibraryPage> {
  const { ids, checked, ...counts } = await findChecked(library, checker, () => lookUp(library, query));
  return { entries: checked.map(({ entry }) => entry), ...counts };
}

/**
 * The entries that a reference on the command line may mean: by number, else by name, else by at least eight digits of
 * the key.
 */
export function entriesCalled(library: Library, reference: string): number[] {
  return library.read((sql) => {
    const where = (condition: string, value: string): number[] =>
      sql<number>(`SELECT id FROM entries WHERE ${condition}`).pluck().all({ value });
    const meanings = [
      /^\d+$/.test(reference) ? where('id = :value', reference) : [],
      where('name = :value', reference),
      /^[0-9a-f]{8,}$/.test(reference) ? where(`key BETWEEN :value AND :value || 'g'`, reference) : [],
    ];
    return meanings.find((ids) => ids.length > 0) ?? [];
  });
}

/**
 * The entries that an entry cites or is cited by, directly or not. The search is breadth first, so the nearest stay if
 * there are too many.
 */
export function entriesAround(sql: Sql, id: number): { ids: number[]; isCapped: boolean } {
  const neighbours = (of: number, way: keyof typeof NEIGHBOURS): number[] =>
    sql<number>(NEIGHBOURS[way]).pluck().all(of);
  const reached = new Set([id]);
  const queue = (['used', 'users'] as const).map((way) => ({ from: id, way }));
  let isCapped = false;
  for (const { from, way } of queue) {
    for (const next of neighbours(from, way).filter((other) => !reached.has(other))) {
      isCapped ||= reached.size === MOST_NODES;
      if (isCapped) break;
      reached.add(next);
      queue.push({ from: next, way });
    }
  }
  return { ids: [...reached], isCapped };
}

async function graphAround(library: Library, id: number, checker: Checker): Promise<LibraryGraph> {
  const find = (): ReturnType<typeof entriesAround> => library.read((sql) => entriesAround(sql, id));
  const { checked, isCapped } = await findChecked(library, checker, find);
  const accepted = checked.filter(({ entry }) => entry.id === id || entry.reason === null);
  const edges = accepted.flatMap(({ entry: user, cites }) =>
    accepted.flatMap(({ entry: used }) =>
      used !== user && cites.includes(used.key) ? [[user.id, used.id] as const] : [],
    ),
  );
  const isLinked = (node: number): boolean => node === id || edges.some((edge) => edge.includes(node));
  return { nodes: accepted.flatMap(({ entry }) => (isLinked(entry.id) ? entry : [])), edges, isCapped };
}

/** The kernel does not accept the entry that was asked for. */
export class RejectedEntry extends Error {}

/** Null if there is no such entry. */
export async function entryDetails(
  library: Library,
  id: number,
  checker: Checker,
): Promise<EntryDetails | null> {
  const stored = library.read((sql) => readEntry(sql, id));
  if (!stored) return null;
  const [check, graph] = await Promise.all([
    stored.record.basis === '' ? undefined : checker.open(stored.record),
    graphAround(library, id, checker),
  ]);
  if (graph.nodes[0]?.id !== id) return null;
  if (check && 'reason' in check) throw new RejectedEntry(`This entry fails its check: ${check.reason}.`);
  const { variables = [], definitions = [], proof = storedProof(library, id) } = check ?? {};
  return { entry: checkedEntry(stored, check).entry, variables, proof, definitions, graph };
}

/** The proof tree that is stored with an entry from format 1, which cannot be checked. */
function storedProof(library: Library, id: number): EntryDetails['proof'] {
  const text = library.read((sql) =>
    sql<string>('SELECT readable FROM proofs WHERE entry = ?').pluck().get(id),
  );
  const proof = parseField(proofField, text ?? '');
  if (!proof) throw new RejectedEntry('The library’s copy of this entry is damaged.');
  return proof;
}
