/** From a goal to its clauses, to the empty clause, and back to what that needed of the goal. */
import { equals, FALSE } from '../../trusted/logic/formulas.ts';
import { denied, isQuantified } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { formulasOf, hypothesesOf, type Sequent } from '../sequent.ts';
import type { Guide } from '../smt/guidance.ts';
import type { Selection } from './clauses.ts';
import { Encoding } from './encoding.ts';
import { guideFrom } from './grounding.ts';
import { Numbers } from './numbers.ts';
import { type Breadth, Problem } from './problem.ts';
import { Resolver } from './resolver.ts';
import { Saturation } from './saturation.ts';

/** One way to search. */
export interface Round extends Breadth {
  readonly selection: Selection;
}

export interface Refutation {
  /** With only the hypotheses that were used. */
  readonly goal: Sequent;
  readonly guide: Guide;
}

/** Undefined if the clauses are saturated. Otherwise only the context's effort ends the search. */
export function refute(context: Context, goal: Sequent, round: Round): Refutation | undefined {
  // A hypothesis that something exists says no more than the one about its witness.
  const given = hypothesesOf(goal).filter((formula) => !isQuantified(denied(formula) ?? FALSE));
  const denial = goal.conclusion === FALSE ? [] : [equals(goal.conclusion, FALSE)];
  const problem = new Problem(context, [...given, ...denial], round);
  const encoding = new Encoding(context, problem);
  const resolver = (): Resolver => new Resolver(context, problem.placeholders, formulasOf(goal));
  const numbers = encoding.hasArithmetic ? new Numbers(context, encoding, resolver()) : undefined;
  const saturation = new Saturation(encoding.forest, context.effort, round.selection, numbers);
  const empty = saturation.refute([...encoding.origins.keys()]);
  if (!empty) return undefined;
  const { hypotheses, guide } = guideFrom(context, encoding, resolver(), empty);
  return { goal: { ...goal, facts: goal.facts.filter(({ formula }) => hypotheses.has(formula)) }, guide };
}
