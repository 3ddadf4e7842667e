/** A parser's recursion goes on with the input that another call has left over. That is no longer than what that call was given. */
import { comparison, equals, forall, implies } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import { apply, type Term } from '../../trusted/logic/terms.ts';
import { BOOL, type Type, uncurry } from '../../trusted/logic/types.ts';
import type { Context } from '../context.ts';
import { Sizes } from './sizes.ts';

/** `∀ x rest. call = Just (x, rest) ⟹ size rest < size input`, or with `≤`, for each such field that passes tests. */
export function remainderLaws(context: Context, sizes: Pick<Sizes, 'of'>, call: Term): readonly Term[] {
  const inputs = call.variables.filter(({ type }) => context.recursion.isRecursive(type));
  return patternsOf(context, call.type, new Names([call])).flatMap((pattern) =>
    (pattern.kind === 'variable' ? [] : pattern.variables).flatMap((rest) =>
      inputs.flatMap((input) => {
        const [left, given] = [rest, input].map((each) => sizes.of(each));
        if (rest.type !== input.type || !left || !given) return [];
        const premises = [equals(call, pattern)];
        const bounds = (['less', 'atMost'] as const).map((name) =>
          apply(comparison(name, left.type), [left, given]),
        );
        const bound = bounds.find((each) => context.tester.test(premises, each) !== 'false');
        return bound ? forall(pattern.variables, implies(premises, bound)) : [];
      }),
    ),
  );
}

/** The forms of a value, as far down as its types are optional results and records. */
function patternsOf(context: Context, type: Type, names: Names): readonly Term[] {
  const { symbols, recursion } = context;
  const constructors =
    symbols.datatype(type) && !recursion.isRecursive(type) && type !== BOOL ? symbols.constructors(type) : [];
  if (constructors.length === 0 || constructors.length > 2) return [names.fresh('r', type)];
  return constructors.flatMap((constructor) =>
    uncurry(constructor.type).from.reduce<Term[]>(
      (heads, field) => {
        const isRecord = symbols.datatype(field)?.constructors.length === 1;
        const [pattern] = isRecord ? patternsOf(context, field, names) : [names.fresh('r', field)];
        return heads.map((head) => apply(head, [pattern]));
      },
      [constructor],
    ),
  );
}
