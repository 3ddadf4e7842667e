/** A parser's recursion goes on with the input that another call has left over. That is no longer than what that call was given. */
import type { FunctionEntry } from '../../trusted/kernel/index.ts';
import { comparison, equals, forall, implies, or } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import { apply, argsOf, type Term } from '../../trusted/logic/terms.ts';
import { BOOL, type Type, uncurry } from '../../trusted/logic/types.ts';
import type { Context } from '../context.ts';
import { number, Sizes } from './sizes.ts';

/**
 * `∀ x rest. call = Just (x, rest) ⟹ size rest < size input`, for each such field that passes tests. Or else with the
 * exception that nothing is left, or else with `≤`. Unless `isStrict`, only the last is tried.
 */
export function remainderLaws(
  context: Context,
  sizes: Pick<Sizes, 'of'>,
  call: Term,
  isStrict = true,
): readonly Term[] {
  const { matched } = context.recursion.shape(context.symbols.headEntry(call) as FunctionEntry);
  const inputs = argsOf(call).filter(
    ({ type }, i) => context.recursion.isRecursive(type) && (matched[i] || !matched.includes(true)),
  );
  return patternsOf(context, call.type, new Names([call])).flatMap((pattern) => {
    const isWhole = pattern.kind === 'variable';
    return pattern.variables.flatMap((rest) =>
      inputs.flatMap((input) => {
        const [left, given] = [isWhole ? call : rest, input].map(
          (each) => rest.type === input.type && sizes.of(each),
        );
        if (!left || !given) return [];
        const premises = isWhole ? [] : [equals(call, pattern)];
        const [less, atMost] = (['less', 'atMost'] as const).map((name) =>
          apply(comparison(name, left.type), [left, given]),
        );
        const holds = (bound: Term): boolean => context.tester.test(premises, bound) !== 'false';
        if (!holds(atMost)) return [];
        const bound = (isStrict ? [less, or([less, equals(left, number(0))])] : []).find(holds) ?? atMost;
        return forall(isWhole ? [] : pattern.variables, implies(premises, bound));
      }),
    );
  });
}

/** The forms of a value, as far down as its types are optional results and records. */
export function patternsOf(context: Context, type: Type, names: Names): readonly Term[] {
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
