/** What a fact of the kernel says, and which of Isabelle's equations bear on a term. */
import type { TheoryFact } from '../../trusted/kernel/index.ts';
import { subterms, type Term } from '../../trusted/logic/terms.ts';
import type { Scene } from './scene.ts';

export function statementOf({ theory }: Scene, fact: TheoryFact): Term {
  return theory.rules([]).instance({ fact }, [], []);
}

/** The equations that reduce the case analyses in a term. */
export function caseEquations({ symbols, types }: Scene, terms: readonly Term[]): readonly string[] {
  const analysed = terms
    .flatMap((term) => [...subterms(term)])
    .flatMap((part) => {
      const entry = part.kind === 'constant' ? symbols.entry(part.name) : undefined;
      return entry?.kind === 'case' ? [types.get(entry.datatype.name)] : [];
    });
  return [...new Set(analysed)].map((type) => (type === 'bool' ? 'if_True if_False' : `${type}.case`));
}
