/** Why properties were unsupported, grouped by cause, so that the user sees what would mend the most. */
import type { Place } from '../../prover/report.ts';
import type { FileResult } from './file-results.ts';
import { oneLine } from './table.ts';
import type { Line } from './terminal.ts';

/** One cause, with the first property that has it as its example. */
export interface Cause extends Pick<Place, 'file' | 'line' | 'column'> {
  readonly cause: string;
  readonly count: number;
  readonly property: string;
  readonly message: string;
}

const MOST_SHOWN = 8;

/** The greatest comes first. The place is that of the cause, or else of the property. */
export function accountOf(files: readonly FileResult[]): Cause[] {
  const causes = new Map<string, Cause>();
  for (const { property, verdict } of files.flatMap(({ properties }) => properties)) {
    if (verdict.status !== 'unsupported') continue;
    const cause = verdict.cause?.kind ?? verdict.reason ?? '';
    const message = verdict.cause?.message ?? cause;
    const { file, line, column } = verdict.cause?.place ?? property.place;
    const first = causes.get(cause) ?? {
      cause,
      count: 0,
      property: property.name,
      message,
      file,
      line,
      column,
    };
    causes.set(cause, { ...first, count: first.count + 1 });
  }
  return [...causes.values()].sort((a, b) => b.count - a.count);
}

/** There are none for a lone property of a lone file, whose reason has just been printed. */
export function accountLines(files: readonly FileResult[]): Line[] {
  const causes = accountOf(files);
  const sum = (some: readonly Cause[]): number => some.reduce((total, { count }) => total + count, 0);
  const total = sum(causes);
  if (total < (files.length > 1 ? 1 : 2)) return [];
  const counted = (count: number): Line[number] => [
    'magenta',
    `  ${String(count).padStart(String(total).length)}  `,
  ];
  const indent = ' '.repeat(String(total).length + 4);
  const [shown, rest] =
    causes.length > MOST_SHOWN + 1 ? [causes.slice(0, MOST_SHOWN), causes.slice(MOST_SHOWN)] : [causes, []];
  const lines = shown.flatMap(({ cause, count, message, file, line, column }): Line[] => {
    const place = `${file}:${line}:${column}`;
    const example = message === cause ? place : `${place}: ${oneLine(message)}`;
    return [
      [counted(count), oneLine(cause)],
      [indent, ['dim', example]],
    ];
  });
  return [
    [['bold', `Why ${total} ${total === 1 ? 'is' : 'are'} unsupported`]],
    ...lines,
    ...(rest.length > 0 ? [[counted(sum(rest)), `for ${rest.length} other causes, which --json lists`]] : []),
    [],
  ];
}
