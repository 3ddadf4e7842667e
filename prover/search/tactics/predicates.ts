/** What tactics need to know of the inductive predicates under a goal. */
import type { Entry } from '../../trusted/kernel/index.ts';
import { equals, FALSE } from '../../trusted/logic/formulas.ts';
import { substituteTypes } from '../../trusted/logic/substitution.ts';
import { headOf, type Term } from '../../trusted/logic/terms.ts';
import { typeSubstitution } from '../../trusted/logic/types.ts';
import type { Context } from '../context.ts';
import { atomsIn, reachedBy, statesOf } from '../predicates/atoms.ts';
import { learnTotality } from '../predicates/domains.ts';
import { absurdly } from '../proofs.ts';
import { groundFacts, type Sequent } from '../sequent.ts';
import { reduceTo } from './connectives.ts';
import { simplify } from './simplification.ts';
import { skip, type Tactic } from './tactic.ts';

/** Whether a goal reaches an inductive predicate or a partial function, by way of any definitions. */
export function reachesPredicates({ symbols }: Context, { conclusion }: Sequent): boolean {
  return reachedBy(symbols, conclusion).some((constant) => {
    const entry = symbols.headEntry(constant);
    return entry?.kind === 'predicate' || (entry?.kind === 'function' && entry.definition.partial === true);
  });
}

/** Adds the lemmas that the domains of terminating functions hold everywhere. */
export const addTotality: Tactic = (context, goal) => {
  for (const constant of reachedBy(context.symbols, goal.conclusion)) learnTotality(context, constant);
  return skip(context, goal);
};

/**
 * The equalities on functions that rules treat as values, such as the states of a program. They are to be kept folded:
 * compared pointwise, no state could be substituted for another.
 */
export function stateEqualities({ symbols }: Context, goal: Sequent): readonly Term[] {
  return reachedBy(symbols, goal.conclusion).flatMap((predicate) => {
    const types = typeSubstitution((symbols.headEntry(predicate) as Entry).typeParams, predicate.typeArgs);
    return statesOf(symbols, predicate).map((v) => substituteTypes(headOf(equals(v, v)), types));
  });
}

/** Leaves out all that is said of predicates. If that takes the conclusion, tests must find the rest contradictory. */
export const dropPredicates: Tactic = (context, goal) => {
  const isPlain = (formula: Term): boolean => atomsIn(context.symbols, formula).length === 0;
  const plain = { ...goal, facts: goal.facts.filter(({ formula }) => isPlain(formula)) };
  if (isPlain(goal.conclusion)) return simplify(context, plain);
  if (context.tester.test(groundFacts(plain), FALSE) !== 'vacuous') return [];
  return [reduceTo(context, plain, [FALSE], ([proved]) => absurdly(proved))];
};
