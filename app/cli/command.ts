/** Runs what the command line asks for, loading only that. */
import { constants } from 'node:os';
import { describeError, errorCode } from '../../main/files/errors.ts';
import type { ProverProcess, StartProver } from '../../main/pool/process.ts';
import { startNodeProver } from '../provers/node.ts';
import type { Host } from './host.ts';
import { type Invocation, parseArguments } from './options.ts';
import { printable, Terminal } from './terminal.ts';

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
  process.stderr.write(`zeno: ${printable(message)}\n`);
}

/** Runs a command that prints a report and gives an exit code. */
async function report(startProver: StartProver, run: (host: Host) => Promise<number>): Promise<void> {
  const interruption = watchForInterruption();
  const terminal = new Terminal(process.stdout, process.stderr, process.env);
  const code = await run({ terminal, interruption, startProver, started: 0 });
  process.exitCode = interruption.aborted ? Number(interruption.reason) : code;
}

async function perform(invocation: Invocation, startProver: StartProver): Promise<void> {
  switch (invocation.command) {
    case 'prove':
      return report(startProver, async (host) =>
        (await import('./prove.ts')).prove(invocation.options, host),
      );
    case 'check':
      return report(startProver, async (host) =>
        (await import('./check.ts')).check(invocation.options, host),
      );
    case 'library':
      return report(startProver, async (host) =>
        (await import('./library.ts')).runLibrary(invocation.options, host),
      );
    case 'open':
      return (await import('../open/index.ts')).openWorkbench(invocation.options);
    case 'serve':
      return (await import('../serve/index.ts')).serve(invocation.options);
  }
}

/** `started` holds any prover that was started before the arguments were read. It is used first, or else killed. */
export async function runCommand(args: readonly string[], started: ProverProcess[]): Promise<void> {
  // A reader that has gone away is no reason for a stack trace.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  const parsed = parseArguments(args, {
    out: (text) => process.stdout.write(text),
    err: (text) => process.stderr.write(text),
  });
  const dismiss = (): void => started.pop()?.kill();
  if (typeof parsed === 'number' || parsed.command !== 'prove') dismiss();
  if (typeof parsed === 'number') {
    process.exitCode = parsed;
    return;
  }
  try {
    await perform(parsed, () => started.pop() ?? startNodeProver());
  } catch (error) {
    if (process.env.ZENO_DEBUG) console.error(error);
    complain(describeError(error));
    process.exitCode = 3;
  } finally {
    dismiss();
  }
}
