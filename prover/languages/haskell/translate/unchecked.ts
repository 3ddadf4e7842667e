/**
 * A placeholder for a test's label or setting that cannot be translated, and so may crash. A proof must assume that it
 * does not.
 */
import { constant, type Constant } from '../../../trusted/logic/terms.ts';
import { BOOL } from '../../../trusted/logic/types.ts';
import type { Binding } from '../core.ts';
import type { HaskellTheory } from './theory.ts';

const PREFIX = 'unchecked.';

/** The placeholder, as an unspecified Boolean. Its value is never used, so a counterexample may give it any. */
export function unchecked(what: string, owner: Binding, theory: HaskellTheory): Constant {
  const name = `${PREFIX}${owner.name} ${what}`;
  theory.register(name, {
    label: `${what} in ${owner.label}`,
    place: owner.place,
    draft: () => ({ kind: 'unspecified', name, typeParams: [], type: BOOL, crashes: false }),
  });
  return constant(name, [], BOOL);
}

export function isUnchecked(name: string | undefined): boolean {
  return name?.startsWith(PREFIX) ?? false;
}
