/**
 * A goal about loops over a list of commands, read as a transition system. Its state is the fields of the loops' states.
 */
import { type Conjecture, conjecture } from '../../../trusted/logic/conjecture.ts';
import { substitute, substitution } from '../../../trusted/logic/substitution.ts';
import type { Term, Variable } from '../../../trusted/logic/terms.ts';
import type { ListType } from '../lists/list-type.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';

export interface Machine {
  /** Its commands are no syntax trees, its loops take apart no other list or tree, and it is no mere sum of numbers. */
  readonly isTypical: boolean;
  readonly list: ListType;
  readonly words: Vocabulary;
  /** The goal's other variables, which no command changes, and its premises about those alone. */
  readonly params: readonly Variable[];
  readonly given: readonly Term[];
  readonly fields: readonly Variable[];
  /** The last of the fields, which the program does not have. One of them may be the commands so far. */
  readonly ghosts: readonly Variable[];
  readonly history: Variable | undefined;
  /** The loops' states and the records within them, as constructors applied to the fields. */
  readonly records: readonly Term[];
  /** The value of each field at the start, and after `command` if the `guard` holds. */
  readonly initial: readonly Term[];
  readonly next: readonly Term[];
  readonly guard: readonly Term[];
  readonly command: Variable;
  /** The commands that are still to come, and the goal for a run of those from any state. */
  readonly commands: Variable;
  readonly claim: Conjecture;
  /**
   * Where the last command comes first, as in `foldr`: the value of each field after all the commands. The claim is
   * then about the state alone.
   */
  readonly fold: readonly Term[] | undefined;
}

/** A formula about the state, as it reads after the command. */
export function afterwards({ fields, next }: Machine, formula: Term): Term {
  return substitute(formula, substitution(fields, next));
}

/** The claim's premises and conclusion for other commands. */
export function claimFor({ claim, commands }: Machine, some: Term): Conjecture {
  const at = (formula: Term): Term => substitute(formula, new Map([[commands, some]]));
  return conjecture(claim.premises.map(at), at(claim.conclusion));
}
