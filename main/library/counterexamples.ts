/**
 * Stores the inputs that have refuted a property, so that they are tried first next time. They are found by the
 * property's key or, after an edit, by its name.
 */
import type { Sql } from './connection.ts';
import type { Origin } from './record.ts';

const MOST_PER_ORIGIN = 4;
const MOST_IN_ALL = 10_000;

function placeOf({ folder, file, property }: Origin): string {
  return JSON.stringify([folder, file, property]);
}

export function storeCounterexample(sql: Sql, key: string, origin: Origin, text: string): void {
  const place = placeOf(origin);
  const insert = sql('INSERT OR REPLACE INTO counterexamples (key, origin, text) VALUES (?, ?, ?)');
  const { lastInsertRowid } = insert.run(key, place, text);
  sql(`DELETE FROM counterexamples WHERE id IN (
         SELECT id FROM counterexamples WHERE origin = ? ORDER BY id DESC LIMIT -1 OFFSET ${MOST_PER_ORIGIN})`).run(
    place,
  );
  sql('DELETE FROM counterexamples WHERE id <= ?').run(Number(lastInsertRowid) - MOST_IN_ALL);
}

export function readCounterexamples(sql: Sql, key: string, origin: Origin): string[] {
  const underKey = sql<string>('SELECT text FROM counterexamples WHERE key = ? ORDER BY id DESC LIMIT 1');
  const underName = sql<string>(
    `SELECT text FROM counterexamples WHERE origin = ? ORDER BY id DESC LIMIT ${MOST_PER_ORIGIN}`,
  );
  return [...new Set([...underKey.pluck().all(key), ...underName.pluck().all(placeOf(origin))])];
}
