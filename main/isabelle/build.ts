/** One run of `isabelle build` on the session in a folder. */
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { setTimeout as delay } from 'node:timers/promises';
import { describeError } from '../files/errors.ts';
import type { Isabelle } from './locate.ts';
import { endProcessTree } from './process-tree.ts';

export type Build =
  | { readonly ending: 'succeeded' | 'stopped' }
  | { readonly ending: 'unstarted'; readonly reason: string }
  /** `code` is null if a signal from elsewhere ended it. */
  | { readonly ending: 'failed'; readonly code: number | null; readonly output: readonly string[] };

/**
 * The folder is `.`, as Isabelle's paths cannot hold every character. Left to itself, it would show only the last 40
 * lines of the errors, and would follow a preference to skip proofs.
 */
const ARGUMENTS = [
  'build',
  '-v',
  '-o',
  'process_output_tail=0',
  '-o',
  'skip_proofs=false',
  '-d',
  '.',
  'Zeno',
];

const PROGRESS = /^(Building|Running|Finished) \S|^\S+: theory \S/;
const LINES_KEPT = 100_000;

/** How long the output may stay open after the exit, in the hands of a process that was left behind. */
const DRAIN_MS = 1000;

/** Never rejects. Once `signal` has aborted, it resolves when no process of the build is left. */
export async function build(
  { program, args, environment }: Isabelle,
  folder: string,
  signal: AbortSignal,
  progress: (text: string) => void,
): Promise<Build> {
  if (signal.aborted) return { ending: 'stopped' };
  const output: string[] = [];
  let ending: Promise<void> | undefined;
  try {
    const child = spawn(program, [...args, ...ARGUMENTS], {
      cwd: folder,
      env: environment,
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: process.platform !== 'win32',
      windowsHide: true,
    });
    const closed = new Promise((resolve) => child.on('close', resolve));
    const exited = new Promise<number | null>((resolve, reject) =>
      child.on('exit', resolve).on('error', reject),
    );
    const stop = (): void => {
      if (child.pid !== undefined) ending = endProcessTree(child.pid, exited);
    };
    for (const input of [child.stdout, child.stderr]) {
      createInterface({ input }).on('line', (line) => {
        if (PROGRESS.test(line)) progress(line);
        else if (output.length < LINES_KEPT) output.push(line);
      });
    }
    signal.addEventListener('abort', stop);
    const code = await exited.finally(() => signal.removeEventListener('abort', stop));
    await ending;
    await Promise.race([closed, delay(DRAIN_MS, undefined, { ref: false })]);
    child.stdout.destroy();
    child.stderr.destroy();
    if (ending) return { ending: 'stopped' };
    return code === 0 ? { ending: 'succeeded' } : { ending: 'failed', code, output };
  } catch (error) {
    return { ending: 'unstarted', reason: `${program}: ${describeError(error)}` };
  }
}
