/** Provers as Node child processes, for `zeno` and `zeno serve`. */
import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { ProverProcess, StartProver } from '../../main/pool/process.ts';
import { proverFlags } from './flags.ts';
import { lowerPriority } from './priority.ts';

export function forkProver(
  script: string,
  flags: readonly string[] = proverFlags(),
  started?: (pid: number | undefined) => void,
): ProverProcess {
  const child = fork(script, [], { execArgv: [...flags], stdio: ['ignore', 'pipe', 'pipe', 'ipc'] });
  started?.(child.pid);
  let cause: string | undefined;
  // A dying process prints native stack traces, and standard output belongs to the report.
  const overhear = (chunk: Buffer): void => {
    if (/out of memory|allocation failed/i.test(chunk.toString())) cause = 'ran out of memory';
    if (process.env.ZENO_DEBUG) process.stderr.write(chunk);
  };
  child.stdout?.on('data', overhear);
  child.stderr?.on('data', overhear);
  const ended = new Promise<string | undefined>((resolve) => {
    child.on('close', (code, signal) => resolve(cause ?? `died (${signal ?? `exit code ${code}`})`));
    child.on('error', (error) => child.pid === undefined && resolve(`could not start (${error.message})`));
  });
  return {
    // A message that cannot be delivered means that the child is going, which `onExit` reports.
    send: (message) => void child.send(message as object, () => undefined),
    onMessage: (listener) => void child.on('message', listener),
    onExit: (listener) => void ended.then(listener),
    kill: () => void child.kill('SIGKILL'),
  };
}

/** Every bundle lies beside `prover.js`. */
const script = (): string => fileURLToPath(new URL('prover.js', import.meta.url));

export const startNodeProver: StartProver = () => forkProver(script());

export const startBackgroundProver: StartProver = () => forkProver(script(), proverFlags(), lowerPriority);
