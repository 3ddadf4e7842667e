/** Tells the goals that are better proved from contracts than by an induction of their own. */
import type { Conjecture } from '../../trusted/logic/conjecture.ts';
import { subterms } from '../../trusted/logic/terms.ts';
import { remakesTree, treesOf } from '../conjectures/trees/tree-words.ts';
import type { Context } from '../context.ts';
import { inlined } from '../unfolding.ts';

/**
 * Whether one recursive function makes a tree of what another has made, as in `join (fst (split k t)) u`. No induction
 * on the first one's argument would reach the second.
 */
export function isComposition(context: Context, { conclusion }: Conjecture): boolean {
  const makers = [...subterms(inlined(context.symbols, conclusion, true))].filter((call) =>
    remakesTree(context, call),
  );
  return (
    makers.length > 1 && makers.some((call) => treesOf(context, call).some(({ kind }) => kind !== 'variable'))
  );
}
