/**
 * Isabelle's types in the logic, where a set is a predicate. The type of a `typedecl` is a type variable there, as what is
 * proved of that holds of every type. A datatype that holds it takes it as a further argument.
 */
import {
  arrow,
  BOOL,
  INTEGER,
  namedType,
  type Type,
  type TypeSubstitution,
  type TypeVariable,
  typeVariable,
} from '../../../trusted/logic/types.ts';
import { FUNCTION, type Monotype, spine } from '../../inference/types.ts';
import type { TypeEntity } from '../entities.ts';
import { entityOf, isOpaque, opaqueWithin } from '../type-entities.ts';

export const NAT = namedType('Main.nat');
export const CHAR = namedType('Main.char');
export const PRODUCT = 'Main.prod';
export const SET = 'Main.set';

const GENERAL: TypeSubstitution = new Map();

export function logicType(type: Monotype, types: TypeSubstitution = GENERAL): Type {
  const { head, args } = spine(type);
  if (head.kind !== 'constant') {
    const general = typeVariable(head.kind === 'rigid' ? head.name : "'?");
    return types.get(general) ?? general;
  }
  const entity = entityOf(head);
  const hidden = entity ? opaqueParamsOf(entity).map((param) => types.get(param) ?? param) : [];
  if (entity && isOpaque(entity)) return hidden[0];
  const parts = [...args.map((arg) => logicType(arg, types)), ...hidden];
  if (head === FUNCTION) return arrow([parts[0]], parts[1]);
  if (head.name === SET) return arrow(parts, BOOL);
  return head.name === 'Main.bool' ? BOOL : head.name === 'Main.int' ? INTEGER : namedType(head.name, parts);
}

/** The type variables for the `typedecl`s that a type is or holds. */
export function opaqueParamsOf(entity: TypeEntity): readonly TypeVariable[] {
  return opaqueWithin(entity).map(({ name }) => typeVariable(name));
}

/** Whether it stands for the type of a `typedecl`. Isabelle's own type variables begin with a quote. */
export function isOpaqueType(type: Type): boolean {
  return type.kind === 'variable' && !type.name.startsWith("'");
}

export function isSet(type: Monotype): boolean {
  const { head } = spine(type);
  return head.kind === 'constant' && head.name === SET;
}

/** Matches a general type against an instance of it, and gives the type that each variable stands for. */
export function instanceOf(
  general: Type,
  special: Type,
  found = new Map<TypeVariable, Type>(),
): TypeSubstitution {
  if (general.kind === 'variable') found.set(general, special);
  else if (special.kind === 'named')
    general.args.forEach((arg, i) => instanceOf(arg, special.args[i], found));
  return found;
}

/** The types of a tuple with so many components. */
export function componentsOf(type: Type, count: number): readonly Type[] {
  return count > 1 && type.kind === 'named'
    ? [type.args[0], ...componentsOf(type.args[1], count - 1)]
    : [type];
}

/** A text that identifies a type, to go into the name of a constant. */
export function keyOf(type: Type): string {
  return type.kind === 'variable' || type.args.length === 0
    ? type.name
    : `${type.name}(${type.args.map(keyOf).join()})`;
}
