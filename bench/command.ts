/** Does what the benchmark's command line asks for. docs/benchmarks.md gives the exit codes. */
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { type Stream, Terminal } from '../app/cli/terminal.ts';
import { describeError } from '../main/files/errors.ts';
import { Cancelled } from '../main/pool/pool.ts';
import type { StartProver } from '../main/pool/process.ts';
import { compare, describeComparison } from './comparison.ts';
import { describeSpeeds, isTooSlow, timeWorkload } from './evaluator/speed.ts';
import { workloads } from './evaluator/workloads.ts';
import { type Invocation, parseArguments } from './options.ts';
import { formatRow, HEADER, parseRows, type Row } from './rows.ts';
import { runProblems } from './run.ts';
import { Session } from './session.ts';
import { isFailure, summarise } from './summary.ts';
import { CENSUS_HEADER, describeCensus, type Entry, formatEntry, takeCensus } from './termination/census.ts';

export interface Host {
  readonly out: Stream;
  readonly err: Stream;
  readonly provers: Readonly<Record<'run' | 'termination', StartProver>>;
  readonly interruption: AbortSignal;
}

/** Something that a session measures, item by item. */
interface Measurement<Item> {
  readonly take: (session: Session) => AsyncIterable<Item>;
  readonly header: string;
  readonly format: (item: Item) => string;
  /** Whether the rows go to standard output when no file is named, and so the report to standard error. */
  readonly printsRows: boolean;
  readonly report: (items: readonly Item[]) => string[];
  readonly isFailure: (item: Item) => boolean;
}

const PROBLEMS: Measurement<Row> = {
  take: runProblems,
  header: HEADER,
  format: formatRow,
  printsRows: true,
  report: summarise,
  isFailure,
};

const TERMINATION: Measurement<Entry> = {
  take: takeCensus,
  header: CENSUS_HEADER,
  format: formatEntry,
  printsRows: false,
  report: describeCensus,
  isFailure: ({ standing }) => standing === 'error',
};

function onFile<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new Error(`${path}: ${describeError(error)}`, { cause: error });
  }
}

/** Each row is written as it comes, so a run that is stopped leaves those that it had. */
async function measure<Item>(
  measurement: Measurement<Item>,
  { command, settings, out }: Extract<Invocation, { settings: unknown }>,
  host: Host,
  terminal: Terminal,
): Promise<number> {
  const printsRows = out === undefined && measurement.printsRows;
  const items: Item[] = [];
  const record = (item: Item): void => {
    const text = `${items.length === 0 ? `${measurement.header}\n` : ''}${measurement.format(item)}\n`;
    if (printsRows) host.out.write(text);
    if (out !== undefined)
      onFile(out, () => (items.length === 0 ? writeFileSync : appendFileSync)(out, text));
    items.push(item);
    if (!printsRows) terminal.progress(`${items.length} done`);
  };

  const session = new Session(settings, host.provers[command]);
  host.interruption.addEventListener('abort', () => void session.close());
  try {
    for await (const item of measurement.take(session)) record(item);
  } catch (error) {
    if (!(error instanceof Cancelled)) throw error;
  } finally {
    terminal.progress('');
    await session.close();
  }

  const { aborted } = host.interruption;
  if (items.length === 0 && !aborted) throw new Error('nothing here is to be measured');
  const lines = [
    ...measurement.report(items),
    ...(aborted ? ['', 'The run was stopped before its end.'] : []),
  ];
  terminal[printsRows ? 'warn' : 'print'](lines.map((line) => [line]));
  return aborted ? 130 : Number(items.some(measurement.isFailure));
}

async function perform(invocation: Invocation, host: Host, terminal: Terminal): Promise<number> {
  switch (invocation.command) {
    case 'run':
      return measure(PROBLEMS, invocation, host, terminal);
    case 'termination':
      return measure(TERMINATION, invocation, host, terminal);
    case 'evaluator': {
      const speeds = workloads().map(timeWorkload);
      terminal.print(describeSpeeds(speeds).map((line) => [line]));
      return Number(speeds.some(isTooSlow));
    }
    case 'compare': {
      const read = (path: string): Row[] =>
        parseRows(
          onFile(path, () => readFileSync(path, 'utf8')),
          path,
        );
      const comparison = compare(read(invocation.older), read(invocation.newer));
      terminal.print(describeComparison(comparison).map((line) => [line]));
      return Number(comparison.contradictory.length > 0);
    }
  }
}

/** Gives the exit code, once every prover has gone. */
export async function runBenchmark(args: readonly string[], host: Host): Promise<number> {
  const parsed = parseArguments(args, {
    out: (text) => host.out.write(text),
    err: (text) => host.err.write(text),
  });
  if (typeof parsed === 'number') return parsed;
  const terminal = new Terminal(host.out, host.err, process.env);
  try {
    return await perform(parsed, host, terminal);
  } catch (error) {
    terminal.warn([[`bench: ${describeError(error)}`]]);
    return 3;
  }
}
