/** What the user's own proof of a statement suggests to the search. No verdict rests on it. */
import type { Term, Variable } from './logic/terms.ts';

export interface Hints {
  /** What it inducts on. */
  readonly variables: readonly Variable[];
  /** The functions and predicates whose induction it follows. */
  readonly constants: readonly string[];
  /** The formulas and terms that it writes out, if it has any. `text` changes whenever they do. */
  readonly written?: { readonly text: string; read(): Written };
}

export interface Written {
  /** What it claims on its way, in order. Each is a conjecture, to be tested and proved. */
  readonly claims: readonly Claim[];
  /** The values that it gives to quantifiers, and the terms that it takes cases of. */
  readonly terms: readonly Term[];
}

/** The free variables that are not the statement's stand for any values. */
export interface Claim {
  /** What is assumed where it stands, as far as that is written out. */
  readonly assumptions: readonly Term[];
  readonly conclusion: Term;
}
