/** What the user's own proof of a statement suggests to the search. No verdict rests on it. */
import type { Variable } from './logic/terms.ts';

export interface Hints {
  /** What it inducts on. */
  readonly variables: readonly Variable[];
  /** The functions and predicates whose induction it follows. */
  readonly constants: readonly string[];
}
