/**
 * The distribution's theories change from release to release, and a user's theory may be written for another than the
 * installed one. A constant that has been renamed since then is read as a variable, which a counterexample may choose.
 */
import type { Variable } from '../../trusted/logic/terms.ts';
import { isArrow } from '../../trusted/logic/types.ts';

/** A function variable has a name such as `f`, `P` or `inv`, and seldom a longer one. */
const LIKE_A_CONSTANT = /^\p{L}[\p{L}\d_']{3,}$/u;

/** Why an input may be no counterexample to a lemma with these variables, if it imports from the distribution. */
export function doubtOfRelease(variables: readonly Variable[]): string | undefined {
  const suspect = variables.find(({ name, type }) => isArrow(type) && LIKE_A_CONSTANT.test(name));
  return (
    suspect &&
    `${suspect.name} is a variable here, but may be a constant in another release of the imported theories`
  );
}
