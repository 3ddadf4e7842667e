/** Shows that a function such as `map` calls its function only on the elements that it is given. */
import { isConfined } from '../../trusted/call-sites.ts';
import { congruenceOf, type FunctionEntry } from '../../trusted/kernel/index.ts';
import { type Conjecture, openUp } from '../../trusted/logic/conjecture.ts';
import { and } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import { lambda } from '../../trusted/logic/terms.ts';
import { uncurry } from '../../trusted/logic/types.ts';
import type { Context } from '../context.ts';
import type { Sizes } from './sizes.ts';

/** The condition is the author's, or else that each argument which is plainly an element is one. */
export function addCongruence(
  { theory, symbols, lemmas }: Context,
  sizes: Sizes,
  establish: (claim: Conjecture) => boolean,
  entry: FunctionEntry,
  position: number,
): void {
  const { definition } = entry;
  const others = definition.params.toSpliced(position, 1);
  const names = new Names(definition.params);
  const ys = uncurry(definition.params[position].type).from.map((type) => names.fresh('y', type));
  const memberships = ys.flatMap((y, argument) =>
    definition.params.flatMap((param, whole) => {
      const confined = whole !== position && isConfined(symbols, entry, { fn: position, argument, whole });
      return (confined ? sizes.occurs(y, param) : undefined) ?? [];
    }),
  );
  const found = memberships.length > 0 && {
    position,
    condition: lambda([...others, ...ys], and(memberships)),
  };
  for (const congruence of [definition.congruence, found]) {
    if (!congruence || congruence.position !== position) continue;
    const statement = congruenceOf(definition, congruence);
    const theorem = establish(openUp(statement)) && lemmas.get(statement)?.theorem;
    if (theorem && theorem.assumptions.length === 0)
      return theory.addCongruence(definition.name, congruence, theorem);
  }
}
