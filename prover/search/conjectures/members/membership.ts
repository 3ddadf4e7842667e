/** The functions that say whether a value is an element of a list or a tree, as Isabelle's `x ∈ set xs` does. */
import type { FunctionEntry, Symbols } from '../../../trusted/kernel/index.ts';
import { FALSE, operands } from '../../../trusted/logic/formulas.ts';
import { apply, argsOf, headName, type Term } from '../../../trusted/logic/terms.ts';
import { arrow, BOOL } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { inlined } from '../../unfolding.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';

/** Whether each clause of `f whole x` is a disjunction of equations for `x` and of such calls on parts. */
export function isMembership(symbols: Symbols, head: Term): boolean {
  const entry = symbols.headEntry(head);
  if (entry?.kind !== 'function' || entry.group.length === 0 || entry.definition.params.length !== 2)
    return false;
  const isUnion = (formula: Term, x: Term, { group }: FunctionEntry): boolean =>
    formula === FALSE ||
    (operands('or', formula)?.every((part) => isUnion(part, x, entry)) ??
      operands('=', formula)?.includes(x) ??
      (group.includes(headName(formula) as string) && argsOf(formula)[1] === x));
  return entry.clauses.every(
    ({ patterns: [, x], body }) =>
      body.type === BOOL && x.kind === 'variable' && isUnion(inlined(symbols, body), x, entry),
  );
}

/** That `x` is an element of `whole`, if one of the words says that. */
export function membership({ symbols }: Context, words: Vocabulary, x: Term, whole: Term): Term | undefined {
  const head = words.functions(arrow([whole.type, x.type], BOOL)).find((each) => isMembership(symbols, each));
  return head && apply(head, [whole, x]);
}
