/** The laws of a function along two joined lists, and what functions do to a measure, such as a length or a sum. */
import { operate } from '../../../../arithmetic/terms.ts';
import { type Conjecture, conjecture } from '../../../../trusted/logic/conjecture.ts';
import { and, equals, FALSE, ifThenElse, implies, not, or } from '../../../../trusted/logic/formulas.ts';
import { substitute } from '../../../../trusted/logic/substitution.ts';
import {
  apply,
  lambda,
  literal,
  type Term,
  type Variable,
  variable,
} from '../../../../trusted/logic/terms.ts';
import { BOOL } from '../../../../trusted/logic/types.ts';
import { simplified } from '../../../simplifier.ts';
import { compared } from '../../contracts/atoms.ts';
import { listType, type ListType } from '../../lists/list-type.ts';
import { variablesFor, type Walk } from './walk.ts';

export function ofAppend({ words, xs, list }: Walk): readonly Conjecture[] {
  const [ys, zs] = ['ys', 'zs'].map((name) => variable(name, xs.type));
  return [
    equals(words.join(xs, list.nil), xs),
    equals(words.join(words.join(xs, ys), zs), words.join(xs, words.join(ys, zs))),
  ].map((law) => conjecture([], law));
}

/** `length (xs ++ ys) = length xs + length ys`. A loop goes on from where it was, and `last` forgets the first list. */
export function ofJoined(walk: Walk): readonly Conjecture[] {
  const { context, words, call, xs, list } = walk;
  const { y, ys } = variablesFor(context, xs.type);
  const [whole, second, end] = [walk.on(words.join(xs, ys)), walk.on(ys), list.onto(y, ys)];
  const combinations = (): readonly Term[] => {
    if (call.type === BOOL) return [and([call, second]), or([call, second])];
    if (context.symbols.sort(call.type)) return [operate('add', call, second)];
    if (listType(context.symbols, call.type)) return [words.join(call, second), words.join(second, call)];
    return [ifThenElse(equals(call, simplified(context, walk.on(list.nil))), second, call)];
  };
  const resumed = walk
    .argsOf(call.type)
    .flatMap((state) => (state === xs ? [] : substitute(second, new Map([[state as Variable, call]]))));
  const combined = walk.first(...[...combinations(), ...resumed].map((each) => equals(whole, each)));
  if (combined.length > 0) return combined;
  const ended = words.join(xs, end);
  return [ended, list.onto(walk.x, ended)].flatMap((some) => walk.first(equals(walk.on(some), walk.on(end))));
}

/** It is not negative, or not if no element is. Then it is at least what any member gives. */
export function ofSign(measure: Walk): readonly Conjecture[] {
  const { context, words, call, xs, x } = measure;
  const zero = literal(0n, call.type);
  const isNatural = (number: Term): Term => compared('atMost', zero, number);
  const isVoid = simplified(context, equals(measure.alone(), zero));
  const none = isVoid === FALSE ? [] : measure.first(conjecture([measure.each(isVoid)], equals(call, zero)));
  if (canWrap(measure)) return none;
  const given = measure.first(isNatural(call)).length > 0 ? [] : [measure.each(isNatural(measure.alone()))];
  const part = compared('atMost', simplified(context, measure.alone()), call);
  return [
    ...none,
    ...measure.first(conjecture(given, isNatural(call))),
    ...measure.first(conjecture([...given, words.member(x, xs)], part)),
  ];
}

/** No test is long enough to show that such a measure is not monotonic. */
function canWrap({ context, call }: Walk): boolean {
  return context.symbols.sort(call.type)?.range?.max !== undefined;
}

/**
 * A function that makes a list adds up the measures of its arguments, or takes away that of one element, or keeps
 * within a bound.
 */
export function ofSize(walk: Walk, measure: Walk): readonly Conjecture[] {
  const { context, words, call, xs } = walk;
  const { x, y, r } = variablesFor(context, xs.type);
  const size = measure.on(call);
  const exactly = (sums: readonly Term[]): readonly Conjecture[] => {
    const { z, ys } = variablesFor(context, call.type);
    const { onto } = listType(context.symbols, call.type) as ListType;
    // A step may take the result apart, and so never ask for the measure of the whole.
    return walk
      .first(...sums.map((sum) => equals(size, sum)))
      .flatMap((law) => [law, conjecture([equals(call, onto(z, ys))], law.conclusion)]);
  };
  if (call.type !== xs.type) {
    const length = words.length(xs.type, size.type);
    return length ? exactly([apply(length, [xs])]) : [];
  }
  const weight = (element: Term): Term => simplified(context, measure.alone(element));
  const [lists, elements] = [walk.argsOf(xs.type).map((each) => measure.on(each)), walk.argsOf(x.type)];
  const exact = exactly(
    [lists, [...lists, ...elements.map(weight)]].map((some) => some.reduce((a, b) => operate('add', a, b))),
  );
  if (exact.length > 0) return exact;
  const loses = (element: Term): Term => equals(operate('add', size, weight(element)), measure.call);
  const dropped = [words.member(x, xs), not(walk.keeps(x))];
  const smaller = [
    compared('atMost', size, measure.call),
    conjecture(dropped, compared('atMost', operate('add', size, weight(x)), measure.call)),
  ];
  const keepsOthers = words.all(
    lambda([y], implies([or([apply(r, [x, y]), apply(r, [y, x])])], walk.keeps(y))),
    xs,
  );
  return [
    ...(canWrap(measure) ? [] : smaller).flatMap((law) => walk.first(law)),
    ...walk
      .argsOf(size.type)
      .flatMap((n) =>
        walk.first(conjecture([compared('atMost', literal(0n, n.type), n)], compared('atMost', size, n))),
      ),
    ...walk.first(
      ...elements.map((element) => conjecture([words.member(element, xs)], loses(element))),
      conjecture([words.pairwise(r, xs), ...dropped, keepsOthers], loses(x)),
    ),
  ];
}
