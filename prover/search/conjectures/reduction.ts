/** A way to prove a goal from lemmas of a known form, with no induction of its own. */
import type { Conjecture } from '../../trusted/logic/conjecture.ts';
import type { Term, Variable } from '../../trusted/logic/terms.ts';
import type { Guess } from './contracts/contracts.ts';

export interface Reduction {
  /** To be proved in this order. */
  readonly lemmas: readonly Guess[];
  /** The one that does the work, and the values of its variables at which the goal follows from it and the others. */
  readonly main?: { readonly lemma: Conjecture; readonly values: ReadonlyMap<Variable, Term> };
}
