/** Entries in the form that the window and the command show. A damaged row must not reach them as if it were whole. */
import type { Sql } from './connection.ts';
import { assumptionsField, parseField, proofField, textsField } from './fields.ts';
import type { Library } from './library.ts';
import { searchFor } from './search.ts';
import type { EntryDetails, LibraryEntry, LibraryGraph, LibraryPage, LibraryQuery } from './types.ts';

const MOST_NODES = 60;

type Row = Pick<LibraryEntry, 'id' | 'key' | 'name' | 'statement' | 'provedAt' | 'uses'> &
  LibraryEntry['origin'] & { kind: string; starred: number; assumptions: string };

const ORDERS: Readonly<Record<LibraryQuery['order'], string>> = {
  newest: 'id DESC',
  used: 'uses DESC, id DESC',
  statement: 'statement, id',
};

const ROWS = `
  SELECT entries.id, entries.key, kind, name, starred, statement, assumptions, origin_file AS file,
         origin_property AS property, proved_at AS provedAt, uses
  FROM json_each(?) AS wanted JOIN entries ON entries.id = value ORDER BY wanted.key`;

const NEIGHBOURS = {
  used: `SELECT id FROM citations JOIN entries ON key = cited WHERE entry = ? LIMIT ${MOST_NODES + 1}`,
  users: `SELECT entry FROM entries JOIN citations ON cited = key WHERE id = ? ORDER BY entry DESC LIMIT ${MOST_NODES + 1}`,
};

/** A row whose assumptions cannot be read is left out: without them it would look unconditional. */
function entriesWith(sql: Sql, ids: readonly number[]): LibraryEntry[] {
  return sql<Row>(ROWS)
    .all(JSON.stringify(ids))
    .flatMap(({ file, property, ...row }) => {
      const assumptions = parseField(assumptionsField, row.assumptions);
      if (!assumptions) return [];
      const kind = row.kind === 'property' ? 'property' : 'lemma';
      return [{ ...row, kind, starred: row.starred !== 0, assumptions, origin: { file, property } }];
    });
}

export function searchEntries(library: Library, query: LibraryQuery): LibraryPage {
  const { starred, order, offset, limit } = query;
  const search = searchFor(query);
  return library.read((sql) => {
    const count = (source: string): number =>
      sql<number>(`SELECT count(*) FROM ${source}`).pluck().get() ?? 0;
    const page = (source: string, ...values: string[]): LibraryEntry[] => {
      const ids = sql<number>(`SELECT id FROM ${source} ORDER BY ${ORDERS[order]} LIMIT ? OFFSET ?`).pluck();
      return entriesWith(sql, ids.all(...values, limit, offset));
    };
    const size = count('entries');
    if (search) {
      const { ids, isCapped } = search(sql, starred);
      const entries = page(
        'entries NOT INDEXED WHERE id IN (SELECT value FROM json_each(?))',
        JSON.stringify(ids),
      );
      return { entries, total: ids.length, isCapped, size };
    }
    const source = starred ? 'entries INDEXED BY entries_starred WHERE starred' : 'entries';
    return { entries: page(source), total: starred ? count(source) : size, isCapped: false, size };
  });
}

/** The entries that a user may mean: by number, else by name, else by at least eight digits of the key. */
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

/** Breadth first, in both directions at once, so that the nearest nodes are those that stay. */
function graphAround(sql: Sql, id: number): LibraryGraph {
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
  const nodes = entriesWith(sql, [...reached]);
  const shown = new Set(nodes.map((node) => node.id));
  const edges = [...shown].flatMap((user) =>
    neighbours(user, 'used')
      .filter((used) => used !== user && shown.has(used))
      .map((used) => [user, used] as const),
  );
  return { nodes, edges, isCapped };
}

/** Null if there is no such entry. */
export function entryDetails(library: Library, id: number): EntryDetails | null {
  const found = library.read((sql) => {
    const texts = sql<{ readable: string | null; definitions: string | null }>(
      `SELECT readable, definitions FROM entries
       LEFT JOIN proofs ON entry = entries.id LEFT JOIN bases ON bases.id = basis WHERE entries.id = ?`,
    ).get(id);
    return texts && { ...texts, graph: graphAround(sql, id) };
  });
  if (!found) return null;
  const { graph } = found;
  const entry = graph.nodes.find((node) => node.id === id);
  const proof = parseField(proofField, found.readable ?? '');
  const definitions = parseField(textsField, found.definitions ?? '[]');
  if (!entry || !proof || !definitions) throw new Error('The library’s copy of this entry is damaged.');
  return { entry, proof, definitions, graph };
}
