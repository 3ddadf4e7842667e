/** Simple types with type variables. They are interned: equal types are the same object. */
export type Type = TypeVariable | NamedType;

export interface TypeVariable {
  readonly kind: 'variable';
  readonly id: number;
  readonly name: string;
  readonly variables: readonly TypeVariable[];
}

export interface NamedType {
  readonly kind: 'named';
  readonly id: number;
  readonly name: string;
  readonly args: readonly Type[];
  readonly variables: readonly TypeVariable[];
}

export type TypeSubstitution = ReadonlyMap<TypeVariable, Type>;

/** The logic or the kernel refuses something: an ill-typed term, a definition, a step of a derivation. */
export class Rejection extends Error {}

export function insist(condition: unknown, otherwise: string): asserts condition {
  if (!condition) throw new Rejection(otherwise);
}

const variables = new Map<string, TypeVariable>();
/** By a hash of the arguments, and then by name. */
const namedTypes = new Map<number, Map<string, NamedType[]>>();
const types: Type[] = [];

/** Whether this is a type made here, rather than data that looks like one. */
export function isInternedType(type: Type): boolean {
  return types[type.id] === type;
}

export function typeVariable(name: string): TypeVariable {
  const known = variables.get(name);
  if (known) return known;
  const itself: TypeVariable[] = [];
  const type: TypeVariable = { kind: 'variable', id: types.length, name, variables: itself };
  itself.push(type);
  variables.set(name, type);
  types.push(type);
  return type;
}

export function namedType(name: string, args: readonly Type[] = []): NamedType {
  let hash = 0;
  for (let i = 0; i < args.length; i++) hash = (Math.imul(hash, 0x01000193) + args[i].id + 1) & 0x3fffffff;
  let table = namedTypes.get(hash);
  if (!table) namedTypes.set(hash, (table = new Map()));
  const alike = table.get(name);
  for (let i = 0; alike && i < alike.length; i++) if (sameItems(alike[i].args, args)) return alike[i];
  const variables = [...new Set(args.flatMap((arg) => arg.variables))];
  const type: NamedType = { kind: 'named', id: types.length, name, args: [...args], variables };
  table.set(name, [...(alike ?? []), type]);
  types.push(type);
  return type;
}

export function sameItems<T>(left: readonly T[], right: readonly T[]): boolean {
  if (left.length !== right.length) return false;
  for (let i = 0; i < left.length; i++) if (left[i] !== right[i]) return false;
  return true;
}

export const ARROW = '->';
export const BOOL = namedType('Bool');
export const INTEGER = namedType('Integer');

/** The curried function type `from[0] -> from[1] -> … -> to`. */
export function arrow(from: readonly Type[], to: Type): Type {
  return from.reduceRight<Type>((result, arg) => namedType(ARROW, [arg, result]), to);
}

export function isArrow(type: Type): type is NamedType & { readonly name: typeof ARROW } {
  return type.kind === 'named' && type.name === ARROW;
}

/** Takes every arrow off a type. */
export function uncurry(type: Type): { readonly from: readonly Type[]; readonly to: Type } {
  const from: Type[] = [];
  for (; isArrow(type); type = type.args[1]) from.push(type.args[0]);
  return { from, to: type };
}

export function typeSubstitution(params: readonly TypeVariable[], args: readonly Type[]): TypeSubstitution {
  insist(params.length === args.length, 'wrong number of type arguments');
  return new Map(params.map((param, i) => [param, args[i]]));
}

export function substituteType(type: Type, substitution: TypeSubstitution): Type {
  if (type.kind === 'variable') return substitution.get(type) ?? type;
  if (type.variables.length === 0) return type;
  return namedType(
    type.name,
    type.args.map((arg) => substituteType(arg, substitution)),
  );
}
