/** The SMT solver as a tactic. */
import type { Proved } from '../proofs.ts';
import { hypothesesOf } from '../sequent.ts';
import { smt } from '../smt/solver.ts';
import { VERIFIER } from '../tuning.ts';
import type { Tactic } from './tactic.ts';

/** Closes a goal with instances of its hypotheses and of all the lemmas. */
export const bySolver: Tactic = (context, goal) => {
  const { depth, optionalSteps } = VERIFIER.rounds[0];
  const problem = {
    hypotheses: hypothesesOf(goal),
    conclusion: goal.conclusion,
    lemmas: context.lemmas.statements,
  };
  const proved = smt(context, { ...problem, depth, optionalSteps }).proved;
  return proved ? [(): Proved => proved] : [];
};
