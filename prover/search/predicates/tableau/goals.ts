/** The subgoals of a backward search, and the order in which they are taken up. */
import type { Symbols } from '../../../trusted/kernel/index.ts';
import { operands } from '../../../trusted/logic/formulas.ts';
import { headOf } from '../../../trusted/logic/terms.ts';
import { isGround, isUnknown } from '../../chaining/unification.ts';
import { isQuantified } from '../../conjecture.ts';
import { placesOf } from '../atoms.ts';
import { isRelational, type Literal, partsOf } from './literals.ts';
import { hasSkolem } from './unifier.ts';

export interface Goal extends Literal {
  /** The atom whose clause it is a premise of. */
  readonly parent?: Goal;
  /** Whether that clause is a weakening. */
  readonly isWeakened?: boolean;
  /**
   * A `start` is known to be denied, and so is not looked up. A `mismatch` is an equation that unification has left.
   * One that is `waiting` has found no match, and needs values for its unknowns.
   */
  readonly state?: 'start' | 'mismatch' | 'waiting';
}

/** The goal that leaves the least choice has the lowest rank. */
export function rankOf(symbols: Symbols, goal: Goal): number {
  const { formula, truth, state, parent } = goal;
  const isAtom = truth && isRelational(symbols, formula);
  if (isGround(formula)) return isAtom ? 2 : hasSkolem(formula) ? 5 : 0;
  if (isUnknown(headOf(formula))) return 9;
  if (state === 'waiting') return 8;
  if (isAtom) {
    const open = placesOf(symbols, formula).map((arg) => (isUnknown(arg) ? 4 : isGround(arg) ? 0 : 1));
    const isAgain = parent !== undefined && headOf(parent.formula) === headOf(formula);
    const choice = open.reduce((sum: number, each) => sum + each, Number(isAgain) / 2);
    return 3 + choice / (choice + 1);
  }
  if (isQuantified(formula)) return truth ? 5.5 : 0;
  const junction = partsOf(symbols, goal);
  if (junction) return junction.needsAll ? 0 : 4;
  return truth && operands('=', formula) && state !== 'mismatch' ? 1 : 6;
}
