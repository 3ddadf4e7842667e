/** Runs what the command line asks for, loading only that. */
import { constants } from 'node:os';
import { describeError, errorCode } from '../../main/files/errors.ts';
import type { Host } from './host.ts';
import { type Invocation, parseArguments } from './options.ts';
import { harmless, Terminal } from './terminal.ts';

function codeFor(signal: NodeJS.Signals): number {
  return 128 + constants.signals[signal];
}

/** Aborts, with the exit code as its reason, on a signal or when nothing more can be printed. */
function watchForInterruption(): AbortSignal {
  const interruption = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => interruption.abort(codeFor(signal)));
  }
  process.stdout.on('error', (error) => {
    const closed = errorCode(error) === 'EPIPE';
    if (!closed && !interruption.signal.aborted)
      complain(`Cannot write the report: ${describeError(error)}.`);
    // The last write can fail after the run has ended.
    process.exitCode = closed ? 141 : 3;
    interruption.abort(process.exitCode);
  });
  return interruption.signal;
}

function complain(message: string): void {
  process.stderr.write(`zeno: ${harmless(message)}\n`);
}

/** Runs a command that prints a report and gives an exit code. */
async function report(run: (host: Host) => Promise<number>): Promise<void> {
  const interruption = watchForInterruption();
  const { startNodeProver } = await import('../provers/node.ts');
  const terminal = new Terminal(process.stdout, process.stderr, process.env);
  const startInline: Host['startInline'] = async () =>
    (await import('../provers/inline.ts')).startInlineProver();
  const code = await run({ terminal, interruption, startProver: startNodeProver, startInline, started: 0 });
  process.exitCode = interruption.aborted ? Number(interruption.reason) : code;
}

async function perform(invocation: Invocation): Promise<void> {
  switch (invocation.command) {
    case 'prove':
      return report(async (host) => (await import('./prove.ts')).prove(invocation.options, host));
    case 'check':
      return report(async (host) => (await import('./check.ts')).check(invocation.options, host));
    case 'library':
      return report(async (host) => (await import('./library.ts')).runLibrary(invocation.options, host));
    case 'open':
      return (await import('../open/index.ts')).openWorkbench(invocation.options);
    case 'serve':
      return (await import('../serve/index.ts')).serve(invocation.options);
  }
}

export async function runCommand(args: readonly string[]): Promise<void> {
  // A reader that has gone away is no reason for a stack trace.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  const parsed = parseArguments(args, {
    out: (text) => process.stdout.write(text),
    err: (text) => process.stderr.write(text),
  });
  if (typeof parsed === 'number') {
    process.exitCode = parsed;
    return;
  }
  try {
    await perform(parsed);
  } catch (error) {
    if (process.env.ZENO_DEBUG) console.error(error);
    complain(describeError(error));
    process.exitCode = 3;
  }
}
