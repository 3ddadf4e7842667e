/** Tactics that take a conclusion apart by its connectives. */
import { compute } from '../../trusted/kernel/index.ts';
import { FALSE, implies, operands } from '../../trusted/logic/formulas.ts';
import type { Term } from '../../trusted/logic/terms.ts';
import { BOOL, isArrow } from '../../trusted/logic/types.ts';
import { denied, isQuantified } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { BOTH, DENY, EACH_WAY, law } from '../laws.ts';
import { atomsIn } from '../predicates/atoms.ts';
import { by, type Proved, rewrite } from '../proofs.ts';
import { normalise, type Sequent } from '../sequent.ts';
import type { Refinement, Tactic } from './tactic.ts';

/** Proves each of some formulas from a goal's hypotheses, and makes the goal's proof of theirs. */
export function reduceTo(
  context: Context,
  goal: Sequent,
  formulas: readonly Term[],
  conclude: (proofs: readonly Proved[]) => Proved,
): Refinement {
  return (next) => {
    const proofs: Proved[] = [];
    for (const conclusion of formulas) {
      const proved = normalise(context, { ...goal, conclusion }, [], next);
      if (!proved) return undefined;
      proofs.push(proved);
    }
    return conclude(proofs);
  };
}

export const splitConjunction: Tactic = (context, goal) => {
  const parts = operands('and', goal.conclusion);
  return parts ? [reduceTo(context, goal, parts, (proofs) => by(law(BOTH, parts), proofs))] : [];
};

/** Two functions are equal if they agree on every argument. */
export const extensionality: Tactic = (context, goal) => {
  const [side] = operands('=', goal.conclusion) ?? [];
  if (!side || !isArrow(side.type) || goal.awaitsInduction) return [];
  const pointwise = compute(context.symbols, goal.conclusion) as Term;
  return [reduceTo(context, goal, [pointwise], ([proved]) => rewrite([{ kind: 'compute' }])(proved))];
};

/** Proves each direction of an equivalence. */
export const splitDirections: Tactic = (context, goal) => {
  const [a, b] = operands('=', goal.conclusion) ?? [];
  if (a?.type !== BOOL || b === FALSE) return [];
  const directions = [implies([a], b), implies([b], a)];
  return [reduceTo(context, goal, directions, (proofs) => by(law(EACH_WAY, [a, b]), proofs))];
};

/** Proves each direction of an equivalence about inductive predicates, or assumes the atom that is denied. */
export const splitEquivalence: Tactic = (context, goal) => {
  const [a, b] = operands('=', goal.conclusion) ?? [];
  if (a?.type !== BOOL || atomsIn(context.symbols, goal.conclusion).length === 0) return [];
  if (b !== FALSE) return splitDirections(context, goal);
  if (isQuantified(a)) return [];
  return [reduceTo(context, goal, [implies([a], FALSE)], (proofs) => by(law(DENY, [a]), proofs))];
};

/** Drops the hypotheses that something exists. They say no more than those about their witnesses, which stay. */
export const dropExistentials: Tactic = (_, goal) => {
  const facts = goal.facts.filter(({ formula }) => !isQuantified(denied(formula) ?? FALSE));
  return facts.length < goal.facts.length ? [(next): Proved | undefined => next({ ...goal, facts })] : [];
};

/** Until its induction has been chosen, a conclusion that something exists stays the conclusion. */
export const awaitInduction: Tactic = (_, goal) => [
  (next): Proved | undefined => next({ ...goal, awaitsInduction: true }),
];

/** Ends `awaitInduction`, for a goal that is to be proved without one. */
export const stopWaiting: Tactic = (context, goal) =>
  goal.awaitsInduction
    ? [(next): Proved | undefined => normalise(context, { ...goal, awaitsInduction: false }, [], next)]
    : [];
