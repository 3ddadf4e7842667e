/** What a language's library has for building the witnesses of a type. */
import type { Term } from '../trusted/logic/terms.ts';

export interface Toolkit {
  readonly functions: readonly Term[];
  /** Conjectures that say what those do, each provable from the earlier ones. */
  readonly laws: readonly Term[];
  /** Gives a value of the type that has a property, if any has. */
  readonly choice: Term;
}
