/** The SMT solver as a tactic. */
import type { Proved } from '../proofs.ts';
import { hypothesesOf } from '../sequent.ts';
import { type Problem, smt } from '../smt/solver.ts';
import type { Tactic } from './tactic.ts';

/** Closes a goal with instances of its hypotheses and of all the lemmas. */
export function bySolver(limits: Pick<Problem, 'depth' | 'optionalSteps'>): Tactic {
  return (context, goal) => {
    const problem = {
      hypotheses: hypothesesOf(goal),
      conclusion: goal.conclusion,
      lemmas: context.lemmas.statements,
    };
    const proved = smt(context, { ...problem, ...limits }).proved;
    return proved ? [(): Proved => proved] : [];
  };
}
