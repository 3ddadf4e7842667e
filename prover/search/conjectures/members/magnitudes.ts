/** How long a function's result is, and how a power grows. */
import { operate } from '../../../arithmetic/terms.ts';
import { type Conjecture, conjecture } from '../../../trusted/logic/conjecture.ts';
import { equals, ifThenElse } from '../../../trusted/logic/formulas.ts';
import { apply, argsOf, headOf, literal, type Term } from '../../../trusted/logic/terms.ts';
import { isRecursiveCall } from '../../blockers.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { compared } from '../contracts/atoms.ts';
import { listType } from '../lists/list-type.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { firstHolding, holds } from './walks.ts';

/** `length (f xs ys) = length xs + length ys`, or the like of `take`, `drop` or `filter`. */
export function lengthLaws(context: Context, words: Vocabulary, call: Term): readonly Conjecture[] {
  const { symbols } = context;
  const isLength = (term: Term): boolean =>
    argsOf(term).length === 1 &&
    !!symbols.sort(term.type) &&
    headOf(term) === words.length(argsOf(term)[0].type, term.type);
  const number = listType(symbols, call.type) && words.reach.terms.find(isLength)?.type;
  const length = (whole: Term): Term | undefined => {
    const head = number && words.length(whole.type, number);
    return head && apply(head, [whole]);
  };
  const [own, parts] = [length(call), call.variables.flatMap((v) => length(v) ?? [])];
  if (!own || parts.length === 0 || headOf(call) === words.append(call.type)) return [];
  const sum = parts.reduce((a, b) => operate('add', a, b));
  const count = call.variables.find((v) => v.type === number);
  const cuts = count
    ? [ifThenElse(compared('atMost', count, sum), count, sum), operate('subtract', sum, count)]
    : [];
  const exact = [sum, operate('add', sum, literal(1n, sum.type)), ...cuts];
  return firstHolding(context, [...exact.map((each) => equals(own, each)), compared('atMost', own, sum)]);
}

/** For a call such as `2 ^ n`, of a function of two numbers of which the first is a numeral. */
export function powerLaws(context: Context, call: Term): readonly Conjecture[] {
  const [base, exponent, other] = argsOf(call);
  if (base?.kind !== 'literal' || !exponent || other || !isRecursiveCall(context, call)) return [];
  if (base.type !== call.type || !context.symbols.sort(exponent.type)) return [];
  const namer = new Namer([]);
  const [m, n] = ['m', 'n'].map((name) => namer.fresh(name, exponent.type));
  const power = (to: Term): Term => apply(headOf(call), [base, to]);
  return [
    conjecture([], compared('less', literal(0n, call.type), power(n))),
    conjecture([compared('less', m, n)], compared('atMost', operate('multiply', base, power(m)), power(n))),
  ].filter(({ premises, conclusion }) => holds(context, conclusion, premises));
}
