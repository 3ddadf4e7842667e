/** How the search reads and compares conjectures. */
import type { Conjecture } from '../trusted/logic/conjecture.ts';
import { FALSE, equals, implies, operands } from '../trusted/logic/formulas.ts';
import { headName, subterms, type Term } from '../trusted/logic/terms.ts';
import { match } from './matching.ts';

/** Whether a conjecture has a quantifier besides its leading ones. */
export function hasQuantifier({ premises, conclusion }: Conjecture): boolean {
  return [...subterms(implies(premises, conclusion))].some((part) =>
    ['forall', 'exists'].includes(headName(part) as string),
  );
}

/** The search writes the negation of `p` as `p = False`. This gives `p`. */
export function denied(formula: Term): Term | undefined {
  const sides = operands('=', formula);
  return sides?.[1] === FALSE ? sides[0] : undefined;
}

export function negation(formula: Term): Term {
  return denied(formula) ?? equals(formula, FALSE);
}

/** Whether the second conjecture is an instance of the first, with an equation read either way, so that proving it would be no progress. */
export function subsumes(general: Conjecture, special: Conjecture): boolean {
  const sides = operands('=', special.conclusion);
  return [special.conclusion, ...(sides ? [equals(sides[1], sides[0])] : [])].some((conclusion) => {
    const found = { terms: new Map() };
    return (
      match(general.conclusion, conclusion, general.variables, found) &&
      general.premises.every(
        (premise, i) => special.premises[i] && match(premise, special.premises[i], general.variables, found),
      )
    );
  });
}

export function isQuantified(formula: Term): boolean {
  return operands('forall', formula) !== undefined;
}
