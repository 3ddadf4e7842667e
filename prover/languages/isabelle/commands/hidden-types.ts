/** Definitions that depend on the type of a `typedecl`, though their own types do not mention it. */
import { leaves, type Monotype } from '../../inference/types.ts';
import type { Entity, TypeEntity } from '../entities.ts';
import { entityOf, opaqueWithin } from '../type-entities.ts';
import { within } from '../typing.ts';

function opaqueIn(type: Monotype): readonly TypeEntity[] {
  return leaves(type)
    .flatMap((leaf) => entityOf(leaf) ?? [])
    .flatMap(opaqueWithin);
}

/**
 * Whether a `definition` is one such as `reflexive ⟷ (∀x :: world. R x x)`. The logic could not tell at which type it is
 * meant, so it has to be unfolded wherever it stands, as an abbreviation is.
 */
export function hasHiddenType({ type, meaning }: Entity): boolean {
  if (meaning.kind !== 'function' || meaning.equations[0].conditions.length > 0) return false;
  const own = opaqueIn(type);
  const bodies = new Set([meaning.equations[0].value]);
  for (const body of bodies)
    for (const part of within(body)) {
      if (part.kind !== 'constant' && part.kind !== 'lambda') continue;
      if (opaqueIn(part.type).some((each) => !own.includes(each))) return true;
      if (part.kind === 'constant' && part.entity.meaning.kind === 'abbreviation')
        bodies.add(part.entity.meaning.value);
    }
  return false;
}
