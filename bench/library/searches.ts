/** Times each kind of query of the index, with texts that match very much, little and nothing. */
import { entriesAround, lookUp } from '../../main/library/browse.ts';
import type { Library } from '../../main/library/library.ts';
import type { EntryRecord } from '../../main/library/record.ts';
import type { LibraryQuery } from '../../main/library/types.ts';

export interface Timing {
  readonly name: string;
  readonly samples: readonly { readonly query: string; readonly ms: number }[];
}

const TEXTS: Readonly<Record<LibraryQuery['by'], readonly string[]>> = {
  text: [
    'x',
    '++',
    '§',
    'rev',
    ' == ',
    'rev (rev xs)',
    'sizeList',
    'rev11 ',
    'prop_',
    'xs == xs ++ ys',
    'absent',
  ],
  function: ['rev', '++', '==', 'rev ++', 'rev11', 'rev sort', 'absent'],
  pattern: [
    'rev (_ ++ _)',
    '_ == _',
    '_',
    '?x + ?x',
    '_ ++ [] == _',
    'rev (rev ?x) == ?x',
    '?f (?f _)',
    '_ ⟹ _',
    'absent _',
  ],
};

function timed(query: string, work: () => unknown): Timing['samples'][number] {
  const started = performance.now();
  work();
  return { query, ms: performance.now() - started };
}

export function timeQueries(library: Library, originals: readonly EntryRecord[], size: number): Timing[] {
  const variants = (by: LibraryQuery['by'], text: string, offset = 0): Timing['samples'] =>
    (['newest', 'used', 'statement'] as const).flatMap((order) =>
      [false, true].map((starred) =>
        timed(`${text} (${order}${starred ? ', starred' : ''})`.trim(), () =>
          lookUp(library, { by, text, starred, order, offset, limit: 100 }),
        ),
      ),
    );
  const shapesOf = (file: string): string[] =>
    originals.filter((original) => original.file === file).flatMap(({ needs }) => needs);
  return [
    { name: 'list', samples: [0, size >> 1, size - 1].flatMap((offset) => variants('text', '', offset)) },
    ...(['text', 'function', 'pattern'] as const).map((by) => ({
      name: `by ${by}`,
      samples: TEXTS[by].flatMap((text) => variants(by, text)),
    })),
    {
      name: 'graph',
      samples: originals.map((_, i) =>
        timed(`entry ${i + 1}`, () => library.read((sql) => entriesAround(sql, i + 1))),
      ),
    },
    {
      name: 'lemmasFor',
      samples: originals.flatMap(({ needs, file, property }) => {
        const all = shapesOf(file);
        return [timed(property, () => library.lemmasFor(needs)), timed(file, () => library.lemmasFor(all))];
      }),
    },
  ];
}
