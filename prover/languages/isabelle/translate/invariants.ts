/** Types that are represented by a larger type of the logic, of whose values only those with an invariant count. */
import type { Term, Variable } from '../../../trusted/logic/terms.ts';
import { arrow, BOOL } from '../../../trusted/logic/types.ts';
import type { Lemma } from '../commands/lemmas.ts';
import type { Translator } from './terms.ts';

/**
 * The premises that a statement gets from the types of its variables, which include those of its outermost quantifiers.
 * May throw `Unsupported`.
 */
export function invariantsOf(
  translator: Translator,
  variables: readonly Variable[],
  { span }: Lemma,
): readonly Term[] {
  return variables.flatMap((each) => {
    const invariant = translator.constants.types.get(each.type.name)?.invariant;
    return invariant ? [translator.constant(invariant, arrow([each.type], BOOL), [each], span)] : [];
  });
}
