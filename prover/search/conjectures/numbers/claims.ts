/** The places where a conjecture speaks of numbers that are not built in. */
import type { Symbols } from '../../../trusted/kernel/index.ts';
import { argsOf, subterms, type Term } from '../../../trusted/logic/terms.ts';
import { BOOL, type Type } from '../../../trusted/logic/types.ts';
import { valuationsOf } from './numerals.ts';
import { isUnary } from './unary.ts';

export function isNumberLike(symbols: Symbols, type: Type): boolean {
  return isUnary(symbols, type) || valuationsOf(symbols, type).length > 0;
}

/** The outermost equations and predicates in a formula that have such a number for an argument. */
export function claimsOnNumbers(symbols: Symbols, formula: Term): readonly Term[] {
  if (formula.kind === 'lambda') return claimsOnNumbers(symbols, formula.body);
  const args = argsOf(formula);
  if (formula.type !== BOOL) return [];
  const isOfNumerals = (arg: Term): boolean =>
    symbols.sort(arg.type) !== undefined &&
    [...subterms(arg)].some(({ type }) => valuationsOf(symbols, type).length > 0);
  return args.some((arg) => isNumberLike(symbols, arg.type) || isOfNumerals(arg))
    ? [formula]
    : args.flatMap((arg) => claimsOnNumbers(symbols, arg));
}
