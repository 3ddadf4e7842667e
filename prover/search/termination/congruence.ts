/** Shows that a function such as `map` calls its function only on the elements that it is given. */
import { elementRule } from '../../trusted/call-sites.ts';
import { congruenceOf, type FunctionEntry } from '../../trusted/kernel/index.ts';
import { type Conjecture, openUp } from '../../trusted/logic/conjecture.ts';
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
  const found = elementRule(symbols, entry, position, sizes.membership);
  for (const congruence of [definition.congruence, found]) {
    if (!congruence || congruence.position !== position) continue;
    const statement = congruenceOf(definition, congruence);
    const theorem = establish(openUp(statement)) && lemmas.get(statement)?.theorem;
    if (theorem && theorem.assumptions.length === 0)
      return theory.addCongruence(definition.name, congruence, theorem);
  }
}
