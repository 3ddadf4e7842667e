/** `--smt`: verdicts in the words of an SMT solver. */
import { extensionOf } from '../../main/files/extensions.ts';
import { withSlashes } from '../../main/files/paths.ts';
import type { Verdict } from '../../prover/report.ts';
import type { Input } from './input-list.ts';

/**
 * A script's goal is that its assertions contradict each other, so a proof means `unsat`. Its axioms are among the
 * assertions, and may be assumed.
 */
export function solverAnswer({ status, assumptions }: Verdict): 'sat' | 'unsat' | 'unknown' {
  if (status === 'refuted') return 'sat';
  const hasProof = status === 'proved' || status === 'conditional';
  return hasProof && assumptions.every(({ kind }) => kind === 'axiom') ? 'unsat' : 'unknown';
}

/**
 * Keeps the SMT-LIB scripts among the inputs. Another source is an error if the user named it, or if there is no script
 * at all.
 */
export function scriptsAmong(inputs: readonly Input[], paths: readonly string[]): Input[] {
  const problem = '--smt reads only SMT-LIB scripts, which end in .smt2';
  const named = new Set(paths.map(withSlashes));
  const scripts = inputs.flatMap((input) => {
    if (input.problem !== null || extensionOf(input.path) === '.smt2') return [input];
    return named.has(input.path) ? [{ ...input, problem }] : [];
  });
  return scripts.length > 0 ? scripts : [...named].map((path) => ({ path, problem }));
}
