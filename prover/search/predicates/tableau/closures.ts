/** The law that every proof about a closure, such as that of the steps of a program, takes for granted. */
import { type Conjecture, conjecture, openUp } from '../../../trusted/logic/conjecture.ts';
import { Names } from '../../../trusted/logic/substitution.ts';
import { apply, type Term } from '../../../trusted/logic/terms.ts';
import { uncurry } from '../../../trusted/logic/types.ts';
import { sourcesFor } from '../../chaining/clauses.ts';
import { subsumes } from '../../conjecture.ts';
import type { Context } from '../../context.ts';
import { isParameter, isRecursive, reachedBy } from '../atoms.ts';

/** Transitivity, for each predicate under a goal that extends a relation which it is given, unless that is known. */
export function transitivityOf(context: Context, goal: Term): readonly Conjecture[] {
  const { symbols } = context;
  return reachedBy(symbols, goal).flatMap((predicate) => {
    const [relation, from, to, other] = uncurry(predicate.type).from;
    if (
      !to ||
      other ||
      from !== to ||
      !isRecursive(symbols, predicate) ||
      !isParameter(symbols, predicate, 0)
    )
      return [];
    const names = new Names();
    const [r, x, y, z] = [
      names.fresh('r', relation),
      ...['x', 'y', 'z'].map((name) => names.fresh(name, from)),
    ];
    const law = conjecture(
      [apply(predicate, [r, x, y]), apply(predicate, [r, y, z])],
      apply(predicate, [r, x, z]),
    );
    const isKnown = sourcesFor(context, predicate).some(({ formula }) => subsumes(openUp(formula), law));
    return isKnown || subsumes(openUp(goal), law) ? [] : [law];
  });
}
