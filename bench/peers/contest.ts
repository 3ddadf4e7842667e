/** Runs every contender on every problem, as a whole process under one limit. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { findInputs, type Input } from '../../app/cli/inputs.ts';
import { describeError } from '../../main/files/errors.ts';
import { IllFormed } from '../../prover/languages/smtlib/syntax.ts';
import { timeProcess } from '../processes.ts';
import { tabSeparated } from '../rows.ts';
import { inOrder, type Settings } from '../session.ts';
import type { Contender, Reply } from './contenders.ts';
import { toStandard } from './conversion.ts';

export interface Attempt extends Reply {
  readonly prover: Contender['name'];
  readonly ms: number;
  readonly megabytes: number | null;
}

export interface Heat {
  readonly file: string;
  /** Why the peers cannot be given this problem. Nobody attempts it then. */
  readonly leftOut: string | null;
  readonly attempts: readonly Attempt[];
}

export const CONTEST_HEADER = tabSeparated(['file', 'prover', 'answer', 'ms', 'megabytes', 'reason']);

export function formatHeat({ file, leftOut, attempts }: Heat): string {
  if (leftOut !== null) return tabSeparated([file, '', 'unconverted', '', '', leftOut]);
  return attempts
    .map(({ prover, answer, ms, megabytes, reason }) =>
      tabSeparated([file, prover, answer, ms, megabytes ?? '', reason]),
    )
    .join('\n');
}

function problemsIn({ paths, match }: Settings): Input[] {
  const inputs = findInputs(paths);
  const unreadable = inputs.find(({ problem }) => problem !== null);
  if (unreadable) throw new Error(`${unreadable.path}: ${unreadable.problem}`);
  return inputs.filter(
    ({ path }) => /\.smt2$/i.test(path) && (match.length === 0 || match.some((text) => path.includes(text))),
  );
}

/** Gives a function that runs its tasks in order, at most `jobs` at a time. */
function lanes(jobs: number): <T>(task: () => Promise<T>) => Promise<T> {
  const waiting: (() => void)[] = [];
  let taken = 0;
  return async (task) => {
    if (++taken > jobs) await new Promise<void>((begin) => waiting.push(begin));
    try {
      return await task();
    } finally {
      taken--;
      waiting.shift()?.();
    }
  };
}

/** In the order of the files. However it ends, no process is left. */
export async function* runContest(
  contenders: readonly Contender[],
  settings: Settings,
  interruption: AbortSignal,
): AsyncGenerator<Heat> {
  const { budget, jobs = availableParallelism() } = settings;
  const problems = problemsIn(settings);
  const folder = mkdtempSync(join(tmpdir(), 'zeno-peers-'));
  const ended = new AbortController();
  const conditions = {
    interruption: AbortSignal.any([interruption, ended.signal]),
    limitMs: budget * 1000,
    weigh: true,
  };
  const inLane = lanes(jobs);

  const heat = async ({ path }: Input, index: number): Promise<Heat> => {
    const versions = { original: resolve(path), standard: join(folder, `${index}.smt2`) };
    try {
      writeFileSync(versions.standard, toStandard(path, readFileSync(path, 'utf8')));
    } catch (error) {
      const where = error instanceof IllFormed ? `line ${error.place.line}: ` : '';
      return { file: path, leftOut: `${where}${describeError(error)}`, attempts: [] };
    }
    const attempts: Attempt[] = [];
    for (const { name, launch, read } of contenders) {
      const finished = await timeProcess(launch(versions, budget), conditions);
      const megabytes = finished.peak && Math.round(finished.peak.tree);
      attempts.push({ prover: name, ...read(finished), ms: Math.ceil(finished.ms), megabytes });
    }
    return { file: path, leftOut: null, attempts };
  };

  const heats = problems.map((problem, index) => inLane(() => heat(problem, index)));
  try {
    yield* inOrder(heats);
  } finally {
    ended.abort();
    await Promise.allSettled(heats);
    rmSync(folder, { recursive: true, force: true });
  }
}
