/** A run in a few lines: the counts for each folder, and whatever went wrong. */
import { posix } from 'node:path';
import { duration } from '../app/cli/table.ts';
import { aligned, median, section, sum } from './figures.ts';
import { isSolved, RESULTS, type Row } from './rows.ts';

export function isFailure({ verdict }: Row): boolean {
  return verdict === 'fault' || verdict === 'error';
}

export function summarise(rows: readonly Row[]): string[] {
  const failures = rows.filter(isFailure);
  const results = RESULTS.filter((result) => !['fault', 'error'].includes(result) || failures.length > 0);
  const line = (title: string, some: readonly Row[]): (string | number)[] => {
    const solved = some.filter(isSolved).map(({ ms }) => ms);
    return [
      title,
      some.length,
      ...results.map((result) => some.filter(({ verdict }) => verdict === result).length),
      duration(sum(some.map(({ ms }) => ms))),
      solved.length > 0 ? duration(Math.round(median(solved))) : '-',
    ];
  };
  const folderOf = ({ file }: Row): string => posix.dirname(file);
  const folders = [...new Set(rows.map(folderOf))];
  return [
    ...aligned([
      ['folder', 'problems', ...results, 'time', 'median solved'],
      ...folders.map((folder) =>
        line(
          folder,
          rows.filter((row) => folderOf(row) === folder),
        ),
      ),
      ...(folders.length > 1 ? [line('all', rows)] : []),
    ]),
    ...section(
      'Faults and errors',
      failures.map(({ file, property, reason }) => [file, property, reason]),
    ),
  ];
}
