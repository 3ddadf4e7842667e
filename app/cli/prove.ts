/** `zeno PATH...`: starts the provers, runs once or watches, and ends at the time limit or a signal. */
import { LONGEST_TIMER_MS } from '../../main/pool/prover.ts';
import { planExport } from './export-plan.ts';
import type { Host } from './host.ts';
import type { ProveOptions } from './options.ts';
import { runOnce } from './run.ts';
import { Session } from './session.ts';

/** Gives the exit code, once every prover has gone. */
export async function prove(options: ProveOptions, host: Host): Promise<number> {
  const plan = options.watch ? null : planExport(options);
  const session = new Session(options, host, plan?.needsDevelopments ?? false);
  const stopping = new AbortController();
  const interrupt = (): void => stopping.abort('cancelled: the run was interrupted');
  if (host.interruption.aborted) interrupt();
  host.interruption.addEventListener('abort', interrupt);
  const left = host.started + options.timeout * 1000 - performance.now();
  const limited = options.timeout > 0 && left < LONGEST_TIMER_MS;
  const timer = limited
    ? setTimeout(() => stopping.abort('cancelled: the run reached its time limit'), Math.max(0, left))
    : undefined;
  const run = { options, host, session, stop: stopping.signal };
  try {
    return await (options.watch ? (await import('./watch.ts')).watch(run) : runOnce(run, plan));
  } finally {
    clearTimeout(timer);
    host.terminal.progress('');
    await session.close();
  }
}
