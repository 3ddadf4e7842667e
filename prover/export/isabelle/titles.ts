/** Names for lemmas, made as people make them: from the functions that they speak of. */
import { openUp } from '../../trusted/logic/conjecture.ts';
import { headName, subterms, type Term } from '../../trusted/logic/terms.ts';
import type { Scene } from './scene.ts';
import { functionOfDomain } from './vocabulary.ts';

const MOST_WORDS = 3;

export function hintFor({ constants, symbols }: Scene, statement: Term): string {
  const { premises, conclusion } = openUp(statement);
  const terminating = functionOfDomain({ symbols }, headName(conclusion));
  if (terminating && premises.length === 0) return `${constants.get(terminating)?.name}_terminates`;
  const words = [conclusion, ...premises]
    .flatMap((formula) => [...subterms(formula)])
    .flatMap((part) =>
      part.kind === 'constant' && symbols.entry(part.name)?.kind !== 'constructor'
        ? (constants.get(part.name)?.name ?? [])
        : [],
    )
    .map((name) => name.replace(/'+$/, ''));
  const distinct = [...new Set(words)].slice(0, MOST_WORDS);
  return distinct.length > 1 ? distinct.join('_') : distinct.length > 0 ? `${distinct[0]}_lemma` : 'logic';
}
