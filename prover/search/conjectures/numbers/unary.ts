/** Unary types: copies of the natural numbers. */
import type { Symbols } from '../../../trusted/kernel/index.ts';
import { type Type, uncurry } from '../../../trusted/logic/types.ts';

/** Whether a type has the form of `data Nat = Z | S Nat`. */
export function isUnary(symbols: Symbols, type: Type): boolean {
  if (symbols.datatype(type)?.constructors.length !== 2) return false;
  const fields = symbols.constructors(type).flatMap((constructor) => uncurry(constructor.type).from);
  return fields.length === 1 && fields[0] === type;
}
