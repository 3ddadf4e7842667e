/** The text that `zeno library` prints. */
import type { Failure } from '../../main/library/transfer.ts';
import type { EntryDetails, LibraryEntry, LibraryPage } from '../../main/library/types.ts';
import { outline } from './outline.ts';
import { oneLine, UNDER } from './table.ts';
import type { Line } from './terminal.ts';

export function countOfEntries(count: number): string {
  return `${count.toLocaleString('en')} ${count === 1 ? 'entry' : 'entries'}`;
}

const MARKS: Readonly<Record<LibraryEntry['status'], Line[number]>> = {
  proved: ['green', '✓'],
  conditional: ['cyan', '◐'],
  rejected: ['red', '✗ rejected:'],
  unchecked: ['yellow', '? unchecked:'],
};

/** A name of more than one word could be read as a statement, and so does not stand before it. */
const ONE_WORD = /^[\p{L}\p{N}_'.-]+$/u;

function entryLine(entry: LibraryEntry, idWidth: number): Line {
  const { id, status, reason, starred, name, statement, origin, uses } = entry;
  const leads = name !== null && ONE_WORD.test(name);
  const named = name === null || leads ? '' : `named ${JSON.stringify(name)}; `;
  return [
    `${String(id).padStart(idWidth)} `,
    MARKS[status],
    ['yellow', starred ? ' ★ ' : ' '],
    ['bold', leads ? `${name}: ` : ''],
    oneLine(statement || (reason ?? '')),
    ['dim', `  (${named}${origin.file}, ${origin.property}${uses > 0 ? `; uses: ${uses}` : ''})`],
  ];
}

function entryLines(entries: readonly LibraryEntry[]): Line[] {
  const idWidth = entries.reduce((widest, { id }) => Math.max(widest, String(id).length), 0);
  return entries.map((entry) => entryLine(entry, idWidth));
}

export function pageLines({ entries, total, isCapped, size }: LibraryPage): Line[] {
  if (size === 0) return [['The library is empty.']];
  const notes = [
    total < size ? `${total.toLocaleString('en')} found among ${countOfEntries(size)}` : countOfEntries(size),
    ...(entries.length < total ? [`${entries.length} shown (see --limit and --offset)`] : []),
    ...(isCapped ? ['the search stopped early, and older entries may match too'] : []),
  ];
  return [...entryLines(entries), ...(entries.length > 0 ? [[]] : []), [`${notes.join('; ')}.`]];
}

function section(title: string, lines: readonly Line[]): Line[] {
  return lines.length === 0 ? [] : [[], [['bold', title]], ...lines.map((line) => [UNDER, ...line])];
}

export function detailLines({ entry, variables, proof, definitions, graph }: EntryDetails): Line[] {
  const cites = (user: LibraryEntry, used: LibraryEntry): boolean =>
    graph.edges.some(([from, to]) => from === user.id && to === used.id);
  return [
    entryLine(entry, 0),
    [UNDER, ['dim', `${entry.kind}, stored ${entry.provedAt}, key ${entry.key}`]],
    ...(entry.reason === null ? [] : [[UNDER, `Nothing here is checked: ${entry.reason}.`]]),
    ...section(
      'For all',
      variables.map((text) => [text]),
    ),
    ...section(
      'Assumptions',
      entry.assumptions.map(({ kind, text }) => [`(${kind}) ${oneLine(text)}`]),
    ),
    ...section('Proof', outline(proof, '')),
    ...section(
      'Definitions',
      definitions.flatMap((text) => text.split('\n')).map((line) => [line]),
    ),
    ...section('Uses', entryLines(graph.nodes.filter((node) => cites(entry, node)))),
    ...section('Used by', entryLines(graph.nodes.filter((node) => cites(node, entry)))),
    ...(graph.isCapped ? [[], ['More entries are related to it than are shown.']] : []),
  ];
}

/** `place` is the entry's number, or its file and line. */
export function failureLines(
  status: 'rejected' | 'uncheckable',
  place: string | number,
  failure: Failure,
): Line[] {
  const label =
    status === 'rejected' ? (['red', '✗ rejected'] as const) : (['yellow', '? uncheckable'] as const);
  const { statement, origin } = failure;
  return [
    [label, `  ${place}  ${oneLine(statement) || `(${origin.file}, ${origin.property})`}`],
    [UNDER, oneLine(failure.reason)],
  ];
}
