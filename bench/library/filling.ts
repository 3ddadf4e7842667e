/** Fills a library with clones of real entries, as if from many projects. */
import { createHash } from 'node:crypto';
import { readEntry, storeEntry } from '../../main/library/entries.ts';
import type { Library } from '../../main/library/library.ts';
import type { EntryRecord } from '../../main/library/record.ts';

const BATCH = 500;

/** Half of the projects use the originals' names, so that a common name has very many matches. */
function renamed(statement: string, project: number): string {
  if (project % 2 === 0) return statement;
  return statement.replace(/\b(?!then\b|else\b)[a-z]\w{2,}/g, (name) => `${name}${project}`);
}

/**
 * Every tenth project keeps the originals' needs, so the prover is offered its clones. In the others one shape in
 * three stays, as projects share lists and numbers, and the rest are new.
 */
function cloneOf(original: EntryRecord, project: number): EntryRecord {
  const anew = (hex: string): string =>
    createHash('sha256').update(`${project} ${hex}`).digest('hex').slice(0, hex.length);
  const isKept = (index: number): boolean => project % 10 === 0 || index % 3 === 1;
  return {
    ...original,
    key: anew(original.key),
    statement: renamed(original.statement, project),
    property: `${original.property}${project}`,
    needs: original.needs.map((shape, index) => (isKept(index) ? shape : anew(shape))).sort(),
    cites: original.cites.map(anew).sort(),
  };
}

export function recordsIn(library: Library): EntryRecord[] {
  return library.read((sql) =>
    sql<number>('SELECT id FROM entries ORDER BY id')
      .pluck()
      .all()
      .flatMap((id) => readEntry(sql, id)?.record ?? []),
  );
}

export function fill(library: Library, originals: readonly EntryRecord[], size: number): void {
  for (let start = 0; start < size; start += BATCH) {
    library.change((sql) => {
      for (let n = start; n < Math.min(size, start + BATCH); n++) {
        const clone = cloneOf(originals[n % originals.length], Math.floor(n / originals.length));
        storeEntry(sql, clone, '', false);
      }
    });
  }
  library.change((sql) => sql('UPDATE entries SET uses = id * 7919 % 13, starred = (id % 997 = 0)').run());
}
