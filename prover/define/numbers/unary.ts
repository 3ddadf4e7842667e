/** Unary types, and the places where a conjecture speaks of them. */
import type { Symbols } from '../../kernel/index.ts';
import { argsOf, type Term } from '../../logic/terms.ts';
import { BOOL, type Type, uncurry } from '../../logic/types.ts';

/** One constructor is a constant, and the other has the type itself for its only field. */
export function isUnary(symbols: Symbols, type: Type): boolean {
  if (symbols.datatype(type)?.constructors.length !== 2) return false;
  const fields = symbols.constructors(type).flatMap((constructor) => uncurry(constructor.type).from);
  return fields.length === 1 && fields[0] === type;
}

/** The outermost equations and predicates in a formula that have a unary number for an argument. */
export function claimsOnNumbers(symbols: Symbols, formula: Term): readonly Term[] {
  if (formula.kind === 'lambda') return claimsOnNumbers(symbols, formula.body);
  const args = argsOf(formula);
  if (formula.type !== BOOL) return [];
  return args.some(({ type }) => isUnary(symbols, type))
    ? [formula]
    : args.flatMap((arg) => claimsOnNumbers(symbols, arg));
}
