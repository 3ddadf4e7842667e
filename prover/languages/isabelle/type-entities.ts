/** From a declared type to the types that inference works with, and back. */
import {
  applyType,
  FUNCTION,
  leaves,
  type Monotype,
  type Rigid,
  type TypeConstant,
} from '../inference/types.ts';
import type { TypeEntity } from './entities.ts';

interface Declared extends TypeConstant {
  readonly entity: TypeEntity;
}

const rigids = new Map<string, Rigid>();

/** A type variable is the same wherever it has the same name. */
export function rigidNamed(name: string): Rigid {
  const found = rigids.get(name) ?? { kind: 'rigid', name, level: 0 };
  rigids.set(name, found);
  return found;
}

export function typeOf(entity: TypeEntity, args: readonly Monotype[] = []): Monotype {
  const { name, label } = entity;
  const head: Declared = { kind: 'constant', name, label, entity };
  return applyType(name === 'Main.fun' ? FUNCTION : head, args);
}

/** The declaration of a type constant other than the arrow. */
export function entityOf(head: Monotype): TypeEntity | undefined {
  return (head as Partial<Declared>).entity;
}

/** Whether it comes from a `typedecl` of the user's, so that nothing is known of it. */
export function isOpaque({ name, constructors, expansion, unsupported }: TypeEntity): boolean {
  return constructors.length === 0 && !expansion && !unsupported && !name.startsWith('Main.');
}

const held = new WeakMap<TypeEntity, readonly TypeEntity[]>();

/** The opaque types in the fields of a datatype, however deep, in the order of their names. */
export function opaqueWithin(datatype: TypeEntity): readonly TypeEntity[] {
  if (!held.has(datatype)) {
    const reached = new Set([datatype]);
    for (const { constructors } of reached)
      for (const leaf of constructors.flatMap(({ type }) => leaves(type)))
        reached.add(entityOf(leaf) ?? datatype);
    held.set(
      datatype,
      [...reached].filter(isOpaque).toSorted((a, b) => (a.name < b.name ? -1 : 1)),
    );
  }
  return held.get(datatype) as readonly TypeEntity[];
}
