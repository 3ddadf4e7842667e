/**
 * Finds the entries that use only functions of a goal. A function is identified by its shape, and an entry's needs are
 * its functions' shapes. Entries with the same needs share a row of `need_sets`, indexed by its anchor: the shape that
 * was rarest when the set was first seen. So a query reads only the sets whose anchor the goal has, and only the best
 * few entries of each.
 */
import type { Sql } from './connection.ts';

const MOST_LEMMAS = 32;
const MOST_BYTES = 300_000;

/** The id of the row for this set of shapes, which is added if need be. Null for the empty set. */
export function needSetOf(sql: Sql, needs: readonly string[]): number | null {
  if (needs.length === 0) return null;
  const shapes = needs.join(' ');
  const known = sql<number>('SELECT id FROM need_sets WHERE shapes = ?').pluck().get(shapes);
  if (known !== undefined) return known;
  const count = sql<number>(
    'INSERT INTO shapes VALUES (?, 1) ON CONFLICT DO UPDATE SET sets = sets + 1 RETURNING sets',
  ).pluck();
  const counts = needs.map((shape) => count.get(shape) as number);
  const anchor = needs[counts.indexOf(counts.reduce((a, b) => Math.min(a, b)))];
  return Number(
    sql('INSERT INTO need_sets (shapes, anchor) VALUES (?, ?)').run(shapes, anchor).lastInsertRowid,
  );
}

/**
 * The sets of needs that are subsets of `shapes`. The largest come first, as they have the most in common with the
 * goal.
 */
function setsWithin(sql: Sql, shapes: readonly string[]): number[] {
  const available = new Set(shapes);
  const anchored = sql<{ id: number; shapes: string }>('SELECT id, shapes FROM need_sets WHERE anchor = ?');
  return [...available]
    .flatMap((shape) => anchored.all(shape))
    .map(({ id, shapes }) => ({ id, needs: shapes.split(' ') }))
    .filter(({ needs }) => needs.every((shape) => available.has(shape)))
    .sort((a, b) => b.needs.length - a.needs.length || a.id - b.id)
    .map(({ id }) => id);
}

/** The certificates of the fitting entries: the best of each set of needs, then the second best of each, and so on. */
export function relevantCertificates(sql: Sql, shapes: readonly string[]): string[] {
  const best = sql<number>(
    `SELECT id FROM entries WHERE needs = ?
     ORDER BY starred DESC, uses DESC, length(statement), id LIMIT ${MOST_LEMMAS}`,
  ).pluck();
  const fitting = sql<string>(
    'SELECT certificate FROM proofs WHERE entry = ? AND octet_length(certificate) <= ?',
  ).pluck();
  const candidates = setsWithin(sql, shapes)
    .slice(0, 2 * MOST_LEMMAS)
    .flatMap((set) => best.all(set).map((id, rank) => ({ id, rank })))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, 2 * MOST_LEMMAS);
  const certificates: string[] = [];
  let room = MOST_BYTES;
  for (const { id } of candidates) {
    const certificate = fitting.get(id, room);
    if (certificate === undefined) continue;
    room -= Buffer.byteLength(certificate);
    if (certificates.push(certificate) === MOST_LEMMAS) break;
  }
  return certificates;
}
