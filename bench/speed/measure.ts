/** What a measure of speed is given, and what it finds. */
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Finished, type Launch, timeProcess } from '../processes.ts';
import type { Workplace } from '../workplace.ts';
import { type Reported, reportedProperties } from '../zeno-report.ts';

/** Where one is undefined, each measure has its own default. */
export interface Choices {
  readonly paths: readonly string[];
  /** Seconds. */
  readonly budgets: readonly number[] | undefined;
  readonly samples: number | undefined;
  readonly properties: number | undefined;
  readonly seed: number;
}

export interface Target {
  readonly relation: 'at most' | 'under' | 'at least';
  readonly limit: number;
}

export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly unit: '×' | 'ms' | 'MB';
  readonly target?: Target;
  /** What it was worked out from. */
  readonly detail: string;
}

export type Measure = (workplace: Workplace, choices: Choices) => AsyncIterable<Figure>;

export function isMiss({ value, target }: Figure): boolean {
  if (!target) return false;
  const { relation, limit } = target;
  return !{ 'at most': value <= limit, under: value < limit, 'at least': value >= limit }[relation];
}

export function describeFigure(figure: Figure): string {
  const { name, value, unit, target, detail } = figure;
  const shown = `${value.toFixed(unit === '×' ? 2 : 0)} ${unit}`;
  const judged = target ? `${isMiss(figure) ? 'MISSED' : 'met'}: ${target.relation} ${target.limit}` : '';
  return `  ${name.padEnd(34)} ${shown.padStart(9)}  ${judged.padEnd(20)}  ${detail}`;
}

/** A new folder with these files in it. */
export function folderOf({ scratch }: Workplace, files: ReadonlyMap<string, string> = new Map()): string {
  const folder = mkdtempSync(join(scratch, 'files-'));
  for (const [name, text] of files) writeFileSync(join(folder, name), text);
  return folder;
}

/** The command, without Isabelle and away from the user's data. Its library is in `library`, or else is a new one. */
export function zeno(workplace: Workplace, args: readonly string[], library = folderOf(workplace)): Launch {
  const data = join(workplace.scratch, 'data');
  mkdirSync(data, { recursive: true });
  return {
    command: process.execPath,
    args: [join(workplace.dist, 'zeno.js'), ...args, '--no-isa'],
    environment: { ZENO_DATA: data, ZENO_LIBRARY: join(library, 'library') },
  };
}

/** Runs `zeno --json`, and throws unless there are `expected` properties and all are proved. */
export async function proveAll(
  workplace: Workplace,
  args: readonly string[],
  expected: number,
  { library, weigh }: { readonly library?: string; readonly weigh?: boolean } = {},
): Promise<Finished & { readonly properties: readonly Reported[] }> {
  const { interruption } = workplace;
  const finished = await timeProcess(zeno(workplace, [...args, '--json'], library), { interruption, weigh });
  const properties = reportedProperties(finished);
  const others = properties.filter(({ status }) => status !== 'proved');
  if (others.length > 0)
    throw new Error(
      `${others.length} of ${expected} are not proved: ${others[0].name} is ${others[0].status}`,
    );
  if (properties.length !== expected) throw new Error(`${properties.length} of ${expected} were reported`);
  return { ...finished, properties };
}

/** The results of each task. They take turns, so that a change in the machine's load falls on all alike. */
export async function interleaved<T>(rounds: number, tasks: readonly (() => Promise<T>)[]): Promise<T[][]> {
  const results = tasks.map((): T[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, task] of tasks.entries()) results[i].push(await task());
  }
  return results;
}
