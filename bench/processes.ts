/** Runs a whole program, and measures it from outside. */
import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from 'node:child_process';
import { watchMemory, type Peak } from './memory.ts';

export interface Launch {
  readonly command: string;
  readonly args: readonly string[];
  /** Added to this process's own. */
  readonly environment?: NodeJS.ProcessEnv;
}

export interface Conditions {
  readonly interruption: AbortSignal;
  readonly limitMs?: number;
  /** Whether to sample its memory, which takes a little time from it. */
  readonly weigh?: boolean;
}

export interface Finished {
  readonly ms: number;
  readonly stdout: string;
  readonly stderr: string;
  readonly timedOut: boolean;
  readonly peak: Peak | null;
}

function killGroup(pid: number): void {
  if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
  else {
    try {
      process.kill(-pid, 'SIGKILL');
    } catch {
      // It has gone already.
    }
  }
}

/** The program leads a process group. All of that is killed when the program ends, or on `stop`. */
export function startGroup(
  { command, args, environment }: Launch,
  stop: AbortSignal,
): ChildProcessWithoutNullStreams {
  stop.throwIfAborted();
  const child = spawn(command, args, {
    env: { ...process.env, ...environment },
    detached: process.platform !== 'win32',
  });
  const { pid } = child;
  if (pid !== undefined) {
    const kill = (): void => killGroup(pid);
    stop.addEventListener('abort', kill);
    child.on('exit', () => {
      stop.removeEventListener('abort', kill);
      kill();
    });
  }
  child.stdout.setEncoding('utf8');
  child.stderr.setEncoding('utf8');
  return child;
}

/** A program that cannot start has the reason as its standard error. An interruption rejects, once it has gone. */
export async function timeProcess(
  launch: Launch,
  { interruption, limitMs, weigh = false }: Conditions,
): Promise<Finished> {
  const limit = new AbortController();
  const started = performance.now();
  const child = startGroup(launch, AbortSignal.any([interruption, limit.signal]));
  const timer = limitMs === undefined ? undefined : setTimeout(() => limit.abort(), limitMs);
  const endWatch = weigh && child.pid !== undefined ? watchMemory(child.pid) : () => null;
  let [stdout, stderr, ms] = ['', '', 0];
  child.stdin.end();
  child.stdout.on('data', (text: string) => (stdout += text));
  child.stderr.on('data', (text: string) => (stderr += text));
  child.on('error', (error) => (stderr += error.message));
  child.on('exit', () => {
    ms = performance.now() - started;
    clearTimeout(timer);
  });
  await new Promise((resolve) => child.on('close', resolve));
  clearTimeout(timer);
  const peak = endWatch();
  interruption.throwIfAborted();
  return { ms, stdout, stderr, timedOut: limit.signal.aborted, peak };
}
