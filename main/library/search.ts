/** Which entries a query matches. Every search reads an index from the newest entry down, and stops early. */
import type { Sql } from './connection.ts';
import { fragmentFeature, symbolFeature, treeFeatures, TRIGRAM } from './features.ts';
import { occursIn, parsePattern } from './pattern.ts';
import { parseStatement, symbolsOf, type Tree } from './syntax.ts';
import type { LibraryQuery } from './types.ts';

const MOST_MATCHES = 2000;
const LONGEST_QUERY = 1000;

export interface Matches {
  readonly ids: readonly number[];
  readonly isCapped: boolean;
}

export type Search = (sql: Sql, starred: boolean) => Matches;

/** Without an `expression`, every entry. The `+` keeps SQLite from asking the index about each star in turn. */
function lookUp(table: 'texts' | 'features', expression: string): Search {
  return (sql, starred) => {
    const source = expression === '' ? `entries WHERE ? = ''` : `${table} WHERE ${table} MATCH ?`;
    const filter = starred ? 'AND +rowid IN (SELECT id FROM entries WHERE starred)' : '';
    const ids = sql<number>(
      `SELECT rowid FROM ${source} ${filter} ORDER BY rowid DESC LIMIT ${MOST_MATCHES + 1}`,
    )
      .pluck()
      .all(expression);
    return { ids: ids.slice(0, MOST_MATCHES), isCapped: ids.length > MOST_MATCHES };
  };
}

function withAll(features: readonly string[]): Search {
  return lookUp('features', [...new Set(features)].join(' '));
}

function byText(text: string): Search {
  if ([...text].length < TRIGRAM) return withAll([fragmentFeature(text)]);
  // Inside an FTS string only the quote means anything, and NUL, which ends the query.
  return lookUp('texts', `"${text.replaceAll('"', '""').replaceAll('\0', '\ufffd')}"`);
}

function byPattern(pattern: Tree): Search {
  const candidates = withAll(treeFeatures(pattern));
  return (sql, starred) => {
    const { ids, isCapped } = candidates(sql, starred);
    const rows = sql<[number, string]>(
      'SELECT entries.id, statement FROM json_each(?) JOIN entries ON entries.id = value',
    )
      .raw()
      .all(JSON.stringify(ids));
    const matching = rows.filter(([, statement]) => {
      const tree = parseStatement(statement);
      return tree !== null && occursIn(pattern, tree);
    });
    return { ids: matching.map(([id]) => id), isCapped };
  };
}

/** Null if the query matches everything. Throws, in words for the user, if it is malformed. */
export function searchFor({ by, text }: Pick<LibraryQuery, 'by' | 'text'>): Search | null {
  const wanted = text.trim();
  if (wanted === '') return null;
  if (wanted.length > LONGEST_QUERY)
    throw new Error(`A search can have at most ${LONGEST_QUERY} characters.`);
  switch (by) {
    case 'text':
      return byText(wanted);
    case 'function': {
      const symbols = symbolsOf(wanted);
      return withAll((symbols.length > 0 ? symbols : [wanted]).map(symbolFeature));
    }
    case 'pattern':
      return byPattern(parsePattern(wanted));
  }
}
