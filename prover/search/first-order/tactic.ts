/**
 * First-order logic with equality, as a tactic. Superposition looks for a refutation of the goal's clauses, and all that
 * is kept of it is the instances that it took. With those the SMT solver proves the goal from its own formulas.
 */
import { openUp } from '../../trusted/logic/conjecture.ts';
import { equals, FALSE, implies } from '../../trusted/logic/formulas.ts';
import type { Term } from '../../trusted/logic/terms.ts';
import { isArrow } from '../../trusted/logic/types.ts';
import { denied, isQuantified } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { reachedBy } from '../predicates/atoms.ts';
import type { Proved } from '../proofs.ts';
import { formulasOf, hypothesesOf, type Sequent } from '../sequent.ts';
import { smt } from '../smt/solver.ts';
import type { Tactic } from '../tactics/tactic.ts';
import { FIRST_ORDER } from '../tuning.ts';
import type { Selection } from './clauses.ts';
import { Encoding } from './encoding.ts';
import { guideFrom } from './grounding.ts';
import { Numbers } from './numbers.ts';
import { type Breadth, Problem } from './problem.ts';
import { Resolver } from './resolver.ts';
import { Saturation } from './saturation.ts';

/** Whether a formula has a quantifier besides its leading ones, or compares functions, by way of any definitions. */
export function isLogical({ symbols }: Context, formula: Term): boolean {
  const { premises, conclusion } = openUp(formula);
  return reachedBy(symbols, implies(premises, conclusion)).some(
    ({ name, typeArgs }) => name === 'forall' || (name === '=' && isArrow(typeArgs[0])),
  );
}

/** Closes a goal within about so many steps. It does not apply to one that has no quantifier, set or axiom. */
export function byLogic(steps: number): Tactic {
  return (context, goal) => {
    const { lemmas, without, effort } = context;
    const applies =
      !without.has('logic') &&
      (lemmas.statements.some((statement) => lemmas.assumption(statement)) ||
        isQuantified(goal.conclusion) ||
        isLogical(context, implies(hypothesesOf(goal), goal.conclusion)));
    for (const { share, ...round } of applies ? FIRST_ORDER.rounds : []) {
      const proved = effort.atMost(share * steps, () => attempt(context, goal, round));
      if (proved) return [(): Proved => proved];
    }
    return [];
  };
}

function attempt(
  context: Context,
  goal: Sequent,
  round: Breadth & { selection: Selection },
): Proved | undefined {
  const { conclusion } = goal;
  // A hypothesis that something exists says no more than the one about its witness.
  const given = hypothesesOf(goal).filter((formula) => !isQuantified(denied(formula) ?? FALSE));
  const problem = new Problem(context, [equals(conclusion, FALSE), ...given], round);
  const encoding = new Encoding(context, problem);
  const resolver = (): Resolver => new Resolver(context, problem.placeholders, formulasOf(goal));
  const numbers = encoding.hasArithmetic ? new Numbers(context, encoding, resolver()) : undefined;
  const saturation = new Saturation(encoding.forest, context.effort, round.selection, numbers);
  const empty = saturation.refute([...encoding.origins.keys()]);
  if (!empty) return undefined;
  const { depth } = FIRST_ORDER.replay;
  const { hypotheses, guide } = guideFrom(context, encoding, resolver(), empty);
  const used = given.filter((formula) => hypotheses.has(formula));
  const answer = smt(context, { hypotheses: used, conclusion, lemmas: [], depth, optionalSteps: 0, guide });
  return answer.proved;
}
