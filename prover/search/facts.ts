/** Hypotheses as rules that replace one term. */
import type { Step } from '../trusted/kernel/index.ts';
import { operands, TRUE } from '../trusted/logic/formulas.ts';
import { subterms, type Term } from '../trusted/logic/terms.ts';
import { solvedForm } from './arithmetic/ring.ts';
import { denied } from './conjecture.ts';
import type { Context } from './context.ts';
import { hypothesis } from './proofs.ts';

export interface Known {
  readonly formula: Term;
  readonly left: Term;
  readonly right: Term;
  readonly step: Step;
}

/** Reads a hypothesis in normal form as a rule: towards a constructor if there is one, and else downhill. */
export function orient(context: Context, formula: Term): Known {
  const { symbols, order } = context;
  const instance = hypothesis(formula);
  const sides = operands('=', formula);
  // An equation of integers that cannot be solved for an atom is left to arithmetic.
  if (!sides || (symbols.sort(sides[0].type) && solvedForm(context, formula) !== formula)) {
    return { formula, left: formula, right: TRUE, step: { kind: 'known', instance } };
  }
  const isResult = (side: Term, other: Term): boolean =>
    symbols.headEntry(side)?.kind === 'constructor' && !subterms(side).has(other);
  const [a, b] = sides;
  const settled = denied(formula) || symbols.sort(a.type) || isResult(b, a);
  const backwards = !settled && (isResult(a, b) || order.greater(b, a));
  const [left, right] = backwards ? [b, a] : [a, b];
  return { formula, left, right, step: { kind: 'equation', instance, backwards } };
}
