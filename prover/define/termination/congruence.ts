/** Shows that a function such as `map` calls its function only on the elements that it is given. */
import { type Congruence, congruenceOf, type FunctionEntry } from '../../kernel/index.ts';
import { and } from '../../logic/formulas.ts';
import { Names } from '../../logic/substitution.ts';
import { lambda } from '../../logic/terms.ts';
import { uncurry } from '../../logic/types.ts';
import { openUp } from '../../search/conjecture.ts';
import type { Context } from '../../search/context.ts';
import type { Establish } from './size-laws.ts';
import type { Sizes } from './sizes.ts';

/** Tries the strongest condition first: that each argument which could be an element is one. */
export function addCongruence(
  { theory, lemmas }: Context,
  sizes: Sizes,
  establish: Establish,
  { definition }: FunctionEntry,
  position: number,
): void {
  const others = definition.params.toSpliced(position, 1);
  const names = new Names(definition.params);
  const ys = uncurry(definition.params[position].type).from.map((type) => names.fresh('y', type));
  const memberships = ys.flatMap((y) => others.flatMap((whole) => sizes.occurs(y, whole) ?? []).slice(0, 1));
  for (const chosen of memberships.length > 1
    ? [memberships, ...memberships.map((one) => [one])]
    : memberships.map((one) => [one])) {
    const congruence: Congruence = { position, condition: lambda([...others, ...ys], and(chosen)) };
    const statement = congruenceOf(definition, congruence);
    const theorem = establish([openUp(statement)]) && lemmas.get(statement)?.theorem;
    if (theorem && theorem.assumptions.length === 0)
      return theory.addCongruence(definition.name, congruence, theorem);
  }
}
