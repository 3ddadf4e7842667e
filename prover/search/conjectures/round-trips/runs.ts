/** Laws of a function that repeats a token, which a run-length decoder needs. */
import { operate } from '../../../arithmetic/terms.ts';
import { conjecture } from '../../../trusted/logic/conjecture.ts';
import { equals } from '../../../trusted/logic/formulas.ts';
import { Names } from '../../../trusted/logic/substitution.ts';
import { apply, lambda, literal, type Term } from '../../../trusted/logic/terms.ts';
import { isRecursiveCall } from '../../blockers.ts';
import type { Context } from '../../context.ts';
import type { ENode } from '../../smt/egraph.ts';
import { compared } from '../contracts/atoms.ts';
import type { Guess } from '../contracts/contracts.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { tested } from '../plausibility.ts';
import { listType } from '../lists/list-type.ts';

/** A run may grow at either end, and a list of equal tokens is a run: `all (== x) xs ⟹ replicate (length xs) x = xs`. */
export function runLaws(
  context: Context,
  words: Vocabulary,
  { symbol, args, term }: ENode,
): readonly Guess[] {
  const stream = listType(context.symbols, term.type);
  const position = args.findIndex((arg) => arg.term.type !== stream?.element);
  const count = args.at(position)?.term.type;
  if (
    !stream ||
    args.length !== 2 ||
    !count ||
    !context.symbols.sort(count) ||
    args[1 - Math.max(0, position)].term.type !== stream.element ||
    !isRecursiveCall(context, term)
  )
    return [];
  const names = new Names();
  const [n, x, y, xs] = [
    names.fresh('n', count),
    names.fresh('x', stream.element),
    names.fresh('y', stream.element),
    names.fresh('xs', stream.type),
  ];
  const run = (length: Term): Term => apply(symbol, position === 1 ? [x, length] : [length, x]);
  const [append, length] = [words.append(stream.type), words.length(stream.type, count)];
  if (!append) return [];
  const onto = (list: Term): Term => apply(stream.cons, [x, list]);
  const natural = [compared('atMost', literal(0n, count), n)];
  const growing = equals(
    apply(append, [run(n), onto(xs)]),
    apply(append, [run(operate('add', n, literal(1n, count))), xs]),
  );
  if (tested(context, natural, growing) !== 'holds') return [];
  const isRun =
    length && conjecture([words.all(lambda([y], equals(y, x)), xs)], equals(run(apply(length, [xs])), xs));
  return [
    { conjecture: conjecture(natural, growing), call: run(n) },
    ...(isRun ? [{ conjecture: isRun }] : []),
  ];
}
