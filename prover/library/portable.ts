/** A lemma apart from any file: its statement, and what the names in it stand for. */
import { type Conjecture, statementOf } from '../trusted/logic/conjecture.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { LARGEST_TERM } from './basis.ts';
import { decode, encode } from './encoding.ts';
import type { Legend, Meanings } from './meanings.ts';

export interface PortableLemma {
  /** Closed. */
  readonly statement: Term;
  /** What the user has seen its leading variables called. */
  readonly names: readonly string[];
  readonly legend: Legend;
  /** The axioms of its own file that its proof used. */
  readonly axioms: readonly Term[];
}

/** For a lemma that has no proof, and so no certificate. */
export function writeSuggestion(lemma: Conjecture, meanings: Meanings): string {
  const [statement, names] = [statementOf(lemma), lemma.variables.map(({ name }) => name)];
  return encode({ statement, names, legend: meanings.legend(statement), axioms: [] }, true);
}

/** Undefined if the text is damaged. */
export function readSuggestion(text: string): PortableLemma | undefined {
  try {
    const lemma = decode(text, LARGEST_TERM) as PortableLemma;
    return lemma.statement.loose === 0 && [lemma.names, lemma.legend, lemma.axioms].every(Array.isArray)
      ? lemma
      : undefined;
  } catch {
    return undefined;
  }
}
