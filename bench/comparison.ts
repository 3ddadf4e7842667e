/** What changed between two runs. A problem is known by its file and its property. */
import { duration } from '../app/cli/table.ts';
import { aligned, median, section, sum } from './figures.ts';
import { isSolved, type Row } from './rows.ts';

export interface Pair {
  readonly before: Row;
  readonly after: Row;
}

export interface Comparison {
  readonly won: readonly Pair[];
  readonly lost: readonly Pair[];
  /** Refuted in one run, and proved in the other, with or without assumptions. */
  readonly contradictory: readonly Pair[];
  /** Solved in both, and alike as to whether the property holds. */
  readonly kept: readonly Pair[];
  readonly onlyBefore: number;
  readonly onlyAfter: number;
}

/** Times below this are mostly noise, and a ratio of them means little. */
const NOTICEABLE_MS = 100;
const MOST_LISTED = 10;

/** A file that did not load answers for each of its properties. */
function lookUp(rows: readonly Row[]): (row: Row) => Row | undefined {
  const byName = new Map(rows.map((row) => [`${row.file}\t${row.property}`, row]));
  return ({ file, property }) => {
    const found = byName.get(`${file}\t${property}`) ?? byName.get(`${file}\t`);
    return found && { ...found, property };
  };
}

export function compare(older: readonly Row[], newer: readonly Row[]): Comparison {
  const [inOlder, inNewer] = [lookUp(older), lookUp(newer)];
  const all = new Map([...older, ...newer].map((row) => [`${row.file}\t${row.property}`, row]));
  const sides = [...all.values()]
    .filter(({ verdict }) => verdict !== 'error')
    .map((row) => ({ before: inOlder(row), after: inNewer(row) }));
  const pairs = sides.flatMap(({ before, after }) => (before && after ? [{ before, after }] : []));
  const solved = pairs.filter(({ before, after }) => isSolved(before) && isSolved(after));
  const agree = ({ before, after }: Pair): boolean =>
    (before.verdict === 'refuted') === (after.verdict === 'refuted');
  return {
    won: pairs.filter(({ before, after }) => !isSolved(before) && isSolved(after)),
    lost: pairs.filter(({ before, after }) => isSolved(before) && !isSolved(after)),
    contradictory: solved.filter((pair) => !agree(pair)),
    kept: solved.filter(agree),
    onlyBefore: sides.filter(({ after }) => !after).length,
    onlyAfter: sides.filter(({ before }) => !before).length,
  };
}

function verdictText({ verdict, assumptions }: Row): string {
  return assumptions.length > 0 ? `${verdict} (${assumptions.join(', ')})` : verdict;
}

function describePair({ before, after }: Pair): string[] {
  const verdicts = new Set([verdictText(before), verdictText(after)]);
  return [
    after.file,
    after.property,
    [...verdicts].join(' → '),
    `${duration(before.ms)} → ${duration(after.ms)}`,
  ];
}

function effort(kept: readonly Pair[]): string[] {
  const line = (title: string, measure: (rows: readonly Row[]) => number): (string | number)[] => {
    const [before, after] = [
      measure(kept.map((pair) => pair.before)),
      measure(kept.map((pair) => pair.after)),
    ];
    return [title, before, after, before > 0 ? `×${(after / before).toFixed(2)}` : '-'];
  };
  return aligned([
    [`On the ${kept.length} that both solved`, 'old', 'new', 'change'],
    line('  total ms', (rows) => sum(rows.map(({ ms }) => ms))),
    line('  median ms', (rows) => median(rows.map(({ ms }) => ms))),
    line('  total steps', (rows) => sum(rows.map(({ steps }) => steps))),
    line('  median steps', (rows) => median(rows.map(({ steps }) => steps))),
  ]);
}

export function describeComparison(comparison: Comparison): string[] {
  const { won, lost, contradictory, kept, onlyBefore, onlyAfter } = comparison;
  const reassumed = kept.filter(({ before, after }) => verdictText(before) !== verdictText(after));
  const delay = ({ before, after }: Pair): number => after.ms - before.ms;
  const slowed = kept
    .filter((pair) => delay(pair) >= Math.max(NOTICEABLE_MS, pair.before.ms))
    .sort((a, b) => delay(b) - delay(a));
  return [
    `${won.length} won, ${lost.length} lost, ${contradictory.length} contradictory.`,
    ...(onlyBefore + onlyAfter > 0
      ? [`Not compared: ${onlyBefore} only in the old run, ${onlyAfter} only in the new.`]
      : []),
    ...section('Contradictory', contradictory.map(describePair)),
    ...section('Won', won.map(describePair)),
    ...section('Lost', lost.map(describePair)),
    ...section('Other assumptions', reassumed.map(describePair)),
    ...section('Slowed most', slowed.slice(0, MOST_LISTED).map(describePair)),
    ...(kept.length > 0 ? ['', ...effort(kept)] : []),
  ];
}
