/** How long a function's result is, and how a power grows. */
import { operate } from '../../../arithmetic/terms.ts';
import type { FunctionEntry } from '../../../trusted/kernel/index.ts';
import { type Conjecture, conjecture } from '../../../trusted/logic/conjecture.ts';
import { equals, ifThenElse } from '../../../trusted/logic/formulas.ts';
import { apply, argsOf, headName, headOf, literal, type Term } from '../../../trusted/logic/terms.ts';
import { arrow, type Type } from '../../../trusted/logic/types.ts';
import { isRecursiveCall } from '../../blockers.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { compared } from '../contracts/atoms.ts';
import { listType } from '../lists/list-type.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { firstHolding, holds } from './walks.ts';

/** The sort in which lists are measured, if the words reach a length or a position, such as `n` in `xs ! n`. */
export function lengthSort(context: Context, words: Vocabulary): Type | undefined {
  const sortIn = (call: Term): Type | undefined => {
    const list = argsOf(call).find(({ type }) => listType(context.symbols, type));
    const { constant } = context.recursion.shape(context.symbols.headEntry(call) as FunctionEntry);
    const numbers = [
      ...argsOf(call).filter((_, i) => !constant[i]),
      ...(argsOf(call).length === 1 ? [call] : []),
    ];
    return (
      list && numbers.find(({ type }) => context.symbols.sort(type) && words.length(list.type, type))?.type
    );
  };
  return words.reach.groups
    .flat()
    .map(sortIn)
    .find((type) => type);
}

/**
 * `length (f xs ys) = length xs + length ys`, or the like of `take`, `drop` or `filter`. Of a tree it may be
 * `length (inorder t) = size t`, or `size (mirror t) = size t`.
 */
export function lengthLaws(
  context: Context,
  words: Vocabulary,
  call: Term,
  number: Type,
): readonly Conjecture[] {
  const { symbols, recursion } = context;
  const measures = (whole: Term): readonly Term[] => {
    const length = words.length(whole.type, number);
    const heads = length
      ? [length]
      : recursion.isRecursive(whole.type)
        ? words.functions(arrow([whole.type], number))
        : [];
    return heads.map((head) => apply(head, [whole])).filter((each) => isRecursiveCall(context, each));
  };
  const [own, parts] = [measures(call), call.variables.flatMap(measures)];
  if (own.length === 0 || parts.length === 0 || headOf(call) === words.append(call.type)) return [];
  if (!listType(symbols, call.type))
    return own.flatMap((each) =>
      firstHolding(
        context,
        parts.filter((part) => headName(part) === headName(each)).map((part) => equals(each, part)),
      ),
    );
  const [length] = own;
  if (parts.some((part) => !listType(symbols, argsOf(part)[0].type)))
    return firstHolding(
      context,
      parts.map((part) => equals(length, part)),
    );
  const sum = parts.reduce((a, b) => operate('add', a, b));
  const count = call.variables.find((v) => v.type === number);
  const cuts = count
    ? [ifThenElse(compared('atMost', count, sum), count, sum), operate('subtract', sum, count)]
    : [];
  const exact = [sum, operate('add', sum, literal(1n, sum.type)), ...cuts];
  return firstHolding(context, [
    ...exact.map((each) => equals(length, each)),
    compared('atMost', length, sum),
  ]);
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
