/** The result of one problem, and a run's file of them: tab-separated values under a header. */
import type { Decision } from '../main/proving.ts';

/** The prover's statuses, `fault` where the kernel rejected a proof, and `error` for a file that did not load. */
export const RESULTS = [
  'proved',
  'conditional',
  'refuted',
  'unknown',
  'unsupported',
  'fault',
  'error',
] as const;

export type Result = (typeof RESULTS)[number];

export interface Row {
  readonly file: string;
  /** Empty for an `error`, which concerns the whole file. */
  readonly property: string;
  readonly verdict: Result;
  /** The kinds, each once. */
  readonly assumptions: readonly string[];
  readonly ms: number;
  readonly steps: number;
  readonly lemmas: number;
  readonly reason: string;
}

const COLUMNS = ['file', 'property', 'verdict', 'assumptions', 'ms', 'steps', 'lemmas', 'reason'] as const;

export const HEADER = tabSeparated(COLUMNS);

export function rowOf(file: string, property: string, { verdict, ms }: Decision): Row {
  return {
    file,
    property,
    verdict: verdict.fault ? 'fault' : verdict.status,
    assumptions: [...new Set(verdict.assumptions.map(({ kind }) => kind))].sort(),
    ms,
    steps: verdict.steps,
    lemmas: verdict.lemmas.length,
    reason: verdict.reason ?? '',
  };
}

export function errorRow(file: string, reason: string): Row {
  return { file, property: '', verdict: 'error', assumptions: [], ms: 0, steps: 0, lemmas: 0, reason };
}

export function isSolved({ verdict }: Row): boolean {
  return verdict === 'proved' || verdict === 'conditional' || verdict === 'refuted';
}

/** One line, without its end. */
export function tabSeparated(cells: readonly unknown[]): string {
  return cells.map((cell) => String(cell).replace(/[\t\r\n]+/g, ' ')).join('\t');
}

export function formatRow(row: Row): string {
  return tabSeparated(COLUMNS.map((column) => row[column]));
}

/** Finds the columns by their headings, and ignores others. Errors name the file `source`. */
export function parseRows(text: string, source: string): Row[] {
  const [headings, ...lines] = text.split(/\r?\n/).map((line) => line.split('\t'));
  const refuse = (line: number, why: string): never => {
    throw new Error(`${source}:${line}: ${why}`);
  };
  const missing = COLUMNS.find((column) => !headings.includes(column));
  if (missing) refuse(1, `this is not a run of the benchmark: it has no column "${missing}"`);

  return lines.flatMap((cells, index): Row[] => {
    const line = index + 2;
    if (cells.join('') === '') return [];
    if (cells.length !== headings.length) refuse(line, `a row must have ${headings.length} cells`);
    const cell = (column: keyof Row): string => cells[headings.indexOf(column)];
    const count = (column: keyof Row): number =>
      /^\d+$/.test(cell(column)) ? Number(cell(column)) : refuse(line, `"${column}" must be a whole number`);
    const verdict = RESULTS.find((result) => result === cell('verdict'));
    return [
      {
        file: cell('file'),
        property: cell('property'),
        verdict: verdict ?? refuse(line, `"${cell('verdict')}" is not a verdict`),
        assumptions: cell('assumptions').split(',').filter(Boolean),
        ms: count('ms'),
        steps: count('steps'),
        lemmas: count('lemmas'),
        reason: cell('reason'),
      },
    ];
  });
}
