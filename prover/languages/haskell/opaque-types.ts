/**
 * Opaque types: those whose values a property may carry, but never look at. They are `Double` and `Float`, and each
 * unknown type, which is a name from an import that was not found or one that our library lacks.
 */
import type { Unsupported } from '../../trusted/statement.ts';
import { isUnknownType, leaves, type Monotype } from '../inference/types.ts';
import { datatypeOf, preludeName } from './builtins.ts';
import type { DataType } from './core.ts';

const FLOATING = ['Double', 'Float'].map(preludeName);

/**
 * The type that an unknown name stands for. It takes any number of arguments. It may be a synonym, so nothing may rest
 * on its being different from another type. Namesakes count as one type, which is harmless as neither has an instance.
 */
export function unknownType(label: string, whyUnknown: Unsupported): DataType {
  const name = `unknown.${label}`;
  return { kind: 'constant', name, label, place: undefined, params: [], constructors: [], whyUnknown };
}

export function isFloating({ name }: DataType): boolean {
  return FLOATING.includes(name);
}

export function isOpaque(type: Monotype): boolean {
  const datatype = datatypeOf(type);
  return datatype !== undefined && (isFloating(datatype) || isUnknownType(datatype));
}

/** Why the first unknown type among the parts of these is unknown. */
export function whyUnknownIn(types: readonly Monotype[]): Unsupported | undefined {
  return types.flatMap(leaves).flatMap((leaf) => datatypeOf(leaf)?.whyUnknown ?? [])[0];
}

export function insistKnown(types: readonly Monotype[]): void {
  const unknown = whyUnknownIn(types);
  if (unknown) throw unknown;
}
