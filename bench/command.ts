/** Does what the benchmark's command line asks for. docs/benchmarks.md gives the exit codes. */
import { accessSync, appendFileSync, constants, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Stream, Terminal } from '../app/cli/terminal.ts';
import { describeError } from '../main/files/errors.ts';
import type { StartProver } from '../main/pool/process.ts';
import { compare, describeComparison } from './comparison.ts';
import { describeSpeeds, isTooSlow, timeWorkload } from './evaluator/speed.ts';
import { workloads } from './evaluator/workloads.ts';
import { type Invocation, parseArguments } from './options.ts';
import { cactusPlot } from './peers/cactus.ts';
import { findPeers, PEERS, zenoAt } from './peers/contenders.ts';
import { CONTEST_HEADER, formatHeat, type Heat, runContest } from './peers/contest.ts';
import { describeContest, isFlawed } from './peers/standings.ts';
import { formatRow, HEADER, parseRows, type Row } from './rows.ts';
import { runProblems } from './run.ts';
import { Session, type Settings } from './session.ts';
import { isFailure, summarise } from './summary.ts';
import { CENSUS_HEADER, describeCensus, type Entry, formatEntry, takeCensus } from './termination/census.ts';

export interface Host {
  readonly out: Stream;
  readonly err: Stream;
  readonly provers: Readonly<Record<'run' | 'termination', StartProver>>;
  /** The script of the `zeno` command. */
  readonly zeno: string;
  /** Where peers are looked for, in the form of PATH. */
  readonly searchPath: string;
  readonly interruption: AbortSignal;
}

/** Something that is measured item by item. */
interface Measurement<Item> {
  readonly header: string;
  readonly format: (item: Item) => string;
  /** Whether the rows go to standard output when no file is named, and so the report to standard error. */
  readonly printsRows: boolean;
  readonly report: (items: readonly Item[]) => string[];
  readonly isFailure: (item: Item) => boolean;
}

const PROBLEMS: Measurement<Row> = {
  header: HEADER,
  format: formatRow,
  printsRows: true,
  report: summarise,
  isFailure,
};

const TERMINATION: Measurement<Entry> = {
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

async function* inSession<Item>(
  take: (session: Session) => AsyncIterable<Item>,
  settings: Settings,
  startProver: StartProver,
  interruption: AbortSignal,
): AsyncGenerator<Item> {
  const session = new Session(settings, startProver);
  interruption.addEventListener('abort', () => void session.close());
  try {
    yield* take(session);
  } finally {
    await session.close();
  }
}

/** Each row is written as it comes, so a run that is stopped leaves those that it had. */
async function measure<Item>(
  measurement: Measurement<Item>,
  source: AsyncIterable<Item>,
  out: string | undefined,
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

  try {
    for await (const item of source) record(item);
  } catch (error) {
    if (!host.interruption.aborted) throw error;
  } finally {
    terminal.progress('');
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

async function sideBySide(
  { settings, out, peers, plot }: Extract<Invocation, { command: 'peers' }>,
  host: Host,
  terminal: Terminal,
): Promise<number> {
  const found = findPeers(host.searchPath);
  const missing = peers.find((peer) => !found.some(({ name }) => name === peer));
  if (missing) throw new Error(`${missing} is not on the PATH`);
  if (found.length === 0) throw new Error(`none of ${PEERS.join(', ')} is on the PATH`);
  const chosen = found.filter(({ name }) => peers.length === 0 || peers.some((peer) => peer === name));
  // A long run should not end in finding that its plot cannot be written.
  if (plot !== undefined) onFile(plot, () => accessSync(dirname(plot), constants.W_OK));
  const contest: Measurement<Heat> = {
    header: CONTEST_HEADER,
    format: formatHeat,
    printsRows: true,
    report: (heats) => describeContest(heats, settings.budget),
    isFailure: isFlawed,
  };
  const heats: Heat[] = [];
  async function* kept(): AsyncGenerator<Heat> {
    for await (const heat of runContest([zenoAt(host.zeno), ...chosen], settings, host.interruption)) {
      heats.push(heat);
      yield heat;
    }
  }
  const code = await measure(contest, kept(), out, host, terminal);
  if (plot !== undefined && heats.length > 0)
    onFile(plot, () => writeFileSync(plot, cactusPlot(heats, settings.budget)));
  return code;
}

async function perform(invocation: Invocation, host: Host, terminal: Terminal): Promise<number> {
  switch (invocation.command) {
    case 'run': {
      const rows = inSession(runProblems, invocation.settings, host.provers.run, host.interruption);
      const code = await measure(PROBLEMS, rows, invocation.out, host, terminal);
      const peers = findPeers(host.searchPath).map(({ name }) => name);
      if (peers.length > 0)
        terminal.warn([
          [],
          [`On the PATH: ${peers.join(', ')}. --peers runs them beside Zeno on .smt2 problems.`],
        ]);
      return code;
    }
    case 'termination': {
      const entries = inSession(takeCensus, invocation.settings, host.provers.termination, host.interruption);
      return measure(TERMINATION, entries, invocation.out, host, terminal);
    }
    case 'peers':
      return sideBySide(invocation, host, terminal);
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
