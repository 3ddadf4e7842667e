/** Counts the distinct recursive functions of a session's files by what is known of their termination. */
import { duration } from '../../app/cli/table.ts';
import type { Status } from '../../prover/report.ts';
import { aligned, percentage, section } from '../figures.ts';
import { tabSeparated } from '../rows.ts';
import { inOrder, type Problem, type Session } from '../session.ts';

const STANDINGS = ['proved', 'assumed', 'non-terminating', 'unsupported'] as const;

export interface Entry {
  /** The first in which the function is found. */
  readonly file: string;
  readonly name: string;
  /** `error` is for a file that did not load. */
  readonly standing: (typeof STANDINGS)[number] | 'error';
  readonly ms: number;
  readonly note: string;
}

/** A function on which the prover hung, died or ran out of time counts against it. */
const STANDING_OF: Readonly<Record<Status, Entry['standing']>> = {
  proved: 'proved',
  conditional: 'assumed',
  unknown: 'assumed',
  refuted: 'non-terminating',
  unsupported: 'unsupported',
};

const COLUMNS = ['file', 'name', 'standing', 'ms', 'note'] as const;

export const CENSUS_HEADER = tabSeparated(COLUMNS);

export function formatEntry(entry: Entry): string {
  return tabSeparated(COLUMNS.map((column) => entry[column]));
}

async function entryOf(file: string, { property, decide }: Problem): Promise<Entry> {
  const { verdict, ms } = await decide();
  return {
    file,
    name: property.qualifiedName,
    standing: STANDING_OF[verdict.status],
    ms,
    note: verdict.reason ?? '',
  };
}

/** The session's provers must be those of `process.ts`. */
export async function* takeCensus(session: Session): AsyncGenerator<Entry> {
  const seen = new Set<string>();
  const batches: AsyncIterable<Entry>[] = [];
  for await (const { path, error, problems } of inOrder(session.load())) {
    if (error !== null) yield { file: path, name: '', standing: 'error', ms: 0, note: error };
    const fresh = problems.filter(
      ({ property: { statement } }) => !seen.has(statement) && seen.add(statement),
    );
    batches.push(inOrder(fresh.map((problem) => entryOf(path, problem))));
  }
  for (const batch of batches) yield* batch;
}

export function describeCensus(entries: readonly Entry[]): string[] {
  const having = (standing: Entry['standing']): Entry[] =>
    entries.filter((entry) => entry.standing === standing);
  const list = (title: string, some: readonly Entry[]): string[] =>
    section(
      title,
      some.map(({ name, file, ms, note }) => [name, file, duration(ms), note]),
    );
  const proved = having('proved');
  const candidates = proved.length + having('assumed').length;
  const share = candidates > 0 ? ` (${percentage(proved.length, candidates)})` : '';
  return [
    ...aligned([
      ['distinct functions', entries.length - having('error').length],
      ...STANDINGS.map((standing) => [`  ${standing}`, having(standing).length]),
    ]),
    `Proved: ${proved.length} of the ${candidates} not seen to loop${share}.`,
    ...list('Assumed', having('assumed')),
    ...list('Non-terminating', having('non-terminating')),
    ...list(
      'Proved, but calling a function that returns only on some arguments',
      proved.filter(({ note }) => note !== ''),
    ),
    ...list('Unsupported', having('unsupported')),
    ...section(
      'Files that did not load',
      having('error').map(({ file, note }) => [file, note]),
    ),
  ];
}
