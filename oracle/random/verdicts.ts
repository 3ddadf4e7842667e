/** Asks the prover about a module, with an effort that is counted and not timed. */
import { type LoadedFile, loadFile, type Options, type Verdict } from '../../prover/index.ts';

const PROVING_POLLS = 6;
const REFUTING_POLLS = 30;

/** Throws if the module is not accepted. The function throws on an internal error. */
export type Prover = (source: string) => (property: string) => Verdict;

function limited(mostPolls: number, solve: boolean): Options {
  let polls = 0;
  const outOfTime = (): boolean => polls++ > mostPolls;
  return { check: false, solve, outOfTime, omit: ['findings', 'attempt'] };
}

/** The search for a proof comes first, so that a counterexample cannot hide a false one. */
export function verdictOf(file: LoadedFile, property: string, provingPolls = PROVING_POLLS): Verdict {
  const task = file.prepare(property);
  const { verdict } = task.decide(limited(provingPolls, true));
  return verdict.status !== 'unknown' || verdict.fault
    ? verdict
    : task.decide(limited(REFUTING_POLLS, false)).verdict;
}

export const zeno: Prover = (source) => {
  const read = (path: string): string | undefined => (path === 'Sample.hs' ? source : undefined);
  const file = loadFile('Sample.hs', { read, includeDirs: [] });
  const error = file.diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new Error(`line ${error.line}: ${error.message}`);
  return (property) => verdictOf(file, property);
};
