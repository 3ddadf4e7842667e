/** Isabelle's types in the logic, where a set is a predicate. */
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
  const parts = args.map((arg) => logicType(arg, types));
  if (head === FUNCTION) return arrow([parts[0]], parts[1]);
  if (head.name === SET) return arrow(parts, BOOL);
  return head.name === 'Main.bool' ? BOOL : head.name === 'Main.int' ? INTEGER : namedType(head.name, parts);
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
