/** Takes a conclusion apart, so that the atoms which it assumes become hypotheses. */
import { compute } from '../../trusted/kernel/index.ts';
import { FALSE, implies, operands } from '../../trusted/logic/formulas.ts';
import type { Term } from '../../trusted/logic/terms.ts';
import { BOOL, isArrow } from '../../trusted/logic/types.ts';
import { denied } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { DENY, EACH_WAY, law } from '../laws.ts';
import { by, type Proved, rewrite } from '../proofs.ts';
import { normalise, type Continuation, type Sequent } from '../sequent.ts';
import { isQuantified } from './instances.ts';
import { bothParts } from './routine.ts';
import { atomsIn } from '../predicates/atoms.ts';

/** Without the hypotheses that something exists. They say no more than their witnesses, which have been named. */
export function witnessed(sequent: Sequent): Sequent {
  return {
    ...sequent,
    facts: sequent.facts.filter(({ formula }) => !isQuantified(denied(formula) ?? FALSE)),
  };
}

/** Conjunctions, denials, equivalences and equations of functions. What remains goes to `next`. */
export function takenApart(context: Context, next: Continuation): Continuation {
  return function proceed(sequent: Sequent): Proved | undefined {
    const { conclusion } = sequent;
    const prove = (formula: Term): Proved | undefined =>
      normalise(context, { ...sequent, conclusion: formula }, [], proceed);
    if (operands('and', conclusion)) return bothParts(context, sequent, proceed);
    const [a, b] = operands('=', conclusion) ?? [];
    if (a && isArrow(a.type) && !sequent.awaitsInduction) {
      const pointwise = prove(compute(context.symbols, conclusion) as Term);
      return pointwise && rewrite([{ kind: 'compute' }])(pointwise);
    }
    if (a?.type !== BOOL || atomsIn(context.symbols, conclusion).length === 0) return next(sequent);
    if (denied(conclusion)) {
      if (isQuantified(a)) return next(sequent);
      const absurd = prove(implies([a], FALSE));
      return absurd && by(law(DENY, [a]), [absurd]);
    }
    const there = prove(implies([a], b));
    const back = there && prove(implies([b], a));
    return back && by(law(EACH_WAY, [a, b]), [there, back]);
  };
}
