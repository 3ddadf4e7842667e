/** Home-made comparisons of unary numbers, restated for the solver as comparisons of their sizes. */
import { type Conjecture, conjecture } from '../../../trusted/logic/conjecture.ts';
import { COMPARISONS, equals } from '../../../trusted/logic/formulas.ts';
import { apply, argsOf, headOf, type Term, variable } from '../../../trusted/logic/terms.ts';
import { BOOL } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import type { Sizes } from '../../termination/sizes.ts';
import { Terminator } from '../../termination/terminator.ts';
import { compared } from '../contracts/atoms.ts';
import { firstSurviving } from '../plausibility.ts';
import { isUnary } from './unary.ts';

const sizes = new WeakMap<Context, Sizes>();

/** A unary number as a natural number of the logic. */
export function valueOf(context: Context, unary: Term): Term {
  const own = sizes.get(context) ?? new Terminator(context, () => false).sizes;
  sizes.set(context, own);
  return own.natural(unary);
}

/** `less x y = (size x < size y)`, and that numbers of one size are equal. None, unless the call compares two. */
export function comparisonLaws(context: Context, call: Term): readonly Conjecture[] {
  const [{ type }, second, third] = argsOf(call);
  if (call.type !== BOOL || second?.type !== type || third || !isUnary(context.symbols, type)) return [];
  const [x, y] = [variable('x', type), variable('y', type)];
  const [m, n] = [valueOf(context, x), valueOf(context, y)];
  const meanings = [
    equals(x, y),
    ...COMPARISONS.flatMap((name) => [compared(name, m, n), compared(name, n, m)]),
  ];
  const laws = firstSurviving(
    context,
    meanings.map((meaning) => conjecture([], equals(apply(headOf(call), [x, y]), meaning))),
  );
  return laws.length > 0 ? [...laws, conjecture([equals(m, n)], equals(x, y))] : [];
}
