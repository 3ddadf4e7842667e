/** Translates the hints in a lemma's proof. */
import type { Hints } from '../../../trusted/hints.ts';
import type { Variable } from '../../../trusted/logic/terms.ts';
import type { TypeSubstitution } from '../../../trusted/logic/types.ts';
import type { Lemma } from '../commands/lemmas.ts';
import type { Constants } from './constants.ts';

/** A lemma as it has been translated: with these variables, and these types for its type variables. */
export interface Translated {
  readonly lemma: Pick<Lemma, 'formula' | 'hints'>;
  readonly variables: readonly Variable[];
  readonly types: TypeSubstitution;
}

export function hintsOf(constants: Constants, { lemma: { hints }, variables }: Translated): Hints {
  return {
    variables: hints.variables.flatMap((name) => variables.filter((each) => each.name === name)),
    constants: [...constants.instances].flatMap(([name, { entity }]) =>
      hints.entities.includes(entity) ? [name] : [],
    ),
  };
}
