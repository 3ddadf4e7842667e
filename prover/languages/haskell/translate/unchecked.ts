/** Stands for a label or a setting of a test of which it cannot be told whether it crashes. A proof has to assume not. */
import { constant, type Constant } from '../../../trusted/logic/terms.ts';
import { BOOL } from '../../../trusted/logic/types.ts';
import type { Binding } from '../core.ts';
import type { HaskellTheory } from './theory.ts';

const PREFIX = 'unchecked.';

/** Its value is never used, and so a counterexample may give it any. */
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
