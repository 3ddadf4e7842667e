/** Asks Z3 and cvc5, with an effort that is counted. The clock only ends a run that hangs. */
import { spawnSync } from 'node:child_process';

export type Solver = 'z3' | 'cvc5';
export type Answer = 'sat' | 'unsat' | 'unknown';

export const SOLVERS: readonly Solver[] = ['z3', 'cvc5'];

const ARGUMENTS: Readonly<Record<Solver, readonly string[]>> = {
  z3: ['-in', '-t:1000', 'rlimit=300000'],
  cvc5: ['--lang=smt2', '--incremental', '--quiet', '--rlimit-per=10000', '--tlimit-per=1000'],
};
const TIMEOUT_MS = 8000;

/** The answers up to the first error, after which a solver may have skipped a command. */
export function ask(
  solver: Solver,
  script: string,
): { readonly answers: readonly Answer[]; readonly error?: string } {
  const options = { input: script, encoding: 'utf8', timeout: TIMEOUT_MS, killSignal: 'SIGKILL' } as const;
  const { stdout, error, pid } = spawnSync(solver, ARGUMENTS[solver], options);
  if (error && !pid) throw error;
  const lines = stdout.split('\n').filter((line) => line !== '');
  const end = lines.findIndex((line) => !/^(sat|unsat|unknown)$/.test(line));
  return {
    answers: (end < 0 ? lines : lines.slice(0, end)) as Answer[],
    error: end < 0 ? undefined : lines[end],
  };
}
