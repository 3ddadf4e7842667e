/** Settles the termination of everything that a statement reaches. */
import type { Program, Statement } from '../languages/program.ts';
import { Admission, type Loop } from './admission.ts';

export interface Settled {
  readonly kind: 'settled';
  /**
   * The program that the theory holds. In it, a function that returns only on some arguments tests for them, and
   * is a crash on the others. It is for proofs alone: a counterexample must be found in the original.
   */
  readonly program: Program;
  readonly admission: Admission;
  /** The functions whose termination is assumed. In a theorem, each is an assumption with its name for `text`. */
  readonly unproved: readonly { readonly name: string; readonly details: readonly string[] }[];
}

export function settle(
  program: Program,
  statement: Statement,
  outOfTime: () => boolean,
): Settled | (Loop & { readonly kind: 'loop' }) {
  const admission = new Admission(program, statement);
  const loop = admission.context.effort.within(Infinity, outOfTime, () => admission.settleTermination());
  if (loop) return { kind: 'loop', ...loop };
  return {
    kind: 'settled',
    program,
    admission,
    unproved: admission.assumed.map((name) => ({ name, details: [] })),
  };
}
