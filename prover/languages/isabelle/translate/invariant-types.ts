/**
 * Which types of the logic have more values than Isabelle's. A `typedef` becomes a datatype that wraps any value of the
 * representing type, and only those that meet its invariant stand for something.
 */
import { isArrow, type Type } from '../../../trusted/logic/types.ts';
import { leaves, type Monotype } from '../../inference/types.ts';
import type { Entity, Typed, TypeEntity } from '../entities.ts';
import { entityOf } from '../type-entities.ts';
import { within } from '../typing.ts';

type Types = ReadonlyMap<string, TypeEntity>;

/** The constants of `Main` that are only declared, and treat all values of a type alike. */
export const UNIFORM: ReadonlySet<string> = new Set(
  ['If', 'Collect', 'member', 'undefined', 'Zeno.undescribed'].map((name) => `Main.${name}`),
);

const holdsInvariant = new WeakMap<TypeEntity, boolean>();

function isOrHoldsInvariant(entity: TypeEntity): boolean {
  if (!holdsInvariant.has(entity)) {
    const reached = new Set([entity]);
    for (const { constructors } of reached)
      for (const leaf of constructors.flatMap(({ type }) => leaves(type)))
        reached.add(entityOf(leaf) ?? entity);
    holdsInvariant.set(
      entity,
      [...reached].some(({ invariant }) => invariant),
    );
  }
  return holdsInvariant.get(entity) as boolean;
}

/** Whether a type with an invariant occurs in it, or in the fields of its datatypes. */
export function hasInvariant(types: Types, type: Type): boolean {
  if (type.kind === 'variable') return false;
  const entity = isArrow(type) ? undefined : types.get(type.name);
  return (entity && isOrHoldsInvariant(entity)) || type.args.some((arg) => hasInvariant(types, arg));
}

/**
 * Whether a polymorphic constant needs a definition of its own where a type variable stands for `type`. That is so if
 * the type has an invariant, and the definition may quantify over its values or compare functions on them.
 */
export function isRelativeTo(
  types: Types,
  type: Type | undefined,
  entity: Entity,
  definitionOf: (entity: Entity) => readonly Typed[],
): boolean {
  if (!type || entity.meaning.kind === 'declared' || !hasInvariant(types, type)) return false;
  const isPolymorphic = (general: Monotype): boolean => leaves(general).some(({ kind }) => kind === 'rigid');
  const reached = new Set([entity]);
  for (const each of reached)
    for (const part of definitionOf(each).flatMap(within))
      if (part.kind === 'constant' && isPolymorphic(part.type)) reached.add(part.entity);
  return [...reached].some(
    ({ name, meaning }) =>
      meaning.kind === 'predicate' || (meaning.kind === 'declared' && !UNIFORM.has(name)),
  );
}
