import { argsOf, headOf, type Term } from '../../../trusted/logic/terms.ts';

/** The two arguments of a `let` or a `seq` of any type; none if the term is something else. */
export function partsOf(name: 'let' | 'seq', term: Term): readonly Term[] {
  const head = headOf(term);
  return head.kind === 'constant' && head.name === name && argsOf(term).length === 2 ? argsOf(term) : [];
}
