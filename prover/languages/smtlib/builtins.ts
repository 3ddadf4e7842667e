/** The operators of the theories Core and Ints. */
import {
  and,
  type Comparison,
  comparison,
  equals,
  FALSE,
  implies,
  not,
  type Operation,
  operation,
  or,
  TRUE,
} from '../../trusted/logic/formulas.ts';
import { apply, literal, type Term } from '../../trusted/logic/terms.ts';
import { BOOL, INTEGER } from '../../trusted/logic/types.ts';
import { Unsupported } from '../../trusted/statement.ts';
import type { Monotype } from '../inference/types.ts';
import { MOST_DISTINCT, overLimit } from '../limits.ts';
import type { Outcome } from '../patterns/matcher.ts';
import type { Checked, Frame } from './checked.ts';
import { ABS } from './environment.ts';
import { monotypeOf } from './sorts.ts';

export const FORMULA = monotypeOf(BOOL);
export const NUMBER = monotypeOf(INTEGER);

type Meaning = Omit<Checked, 'source'>;

export interface Builtin {
  readonly least: number;
  readonly most: number;
  check(args: readonly Checked[], frame: Frame): Meaning;
}

/** An operator whose arguments all have one sort: `from`, or else that of the first. */
function uniform(
  [least, most = Infinity]: readonly number[],
  from: Monotype | undefined,
  type: Monotype,
  combine: (args: readonly Term[]) => Term,
): Builtin {
  return {
    least,
    most,
    check(args, frame) {
      for (const arg of args) frame.expect(arg, from ?? args[0].type);
      return { type, build: () => combine(args.map((arg) => arg.build())) };
    },
  };
}

function chained(relate: (left: Term, right: Term) => Term): (args: readonly Term[]) => Term {
  return (args) => and(args.slice(1).map((right, i) => relate(args[i], right)));
}

function ordering(name: Comparison, flipped: boolean): Builtin {
  const relate = (left: Term, right: Term): Term =>
    apply(comparison(name, INTEGER), flipped ? [right, left] : [left, right]);
  return uniform([2], NUMBER, FORMULA, chained(relate));
}

function folded(name: Operation): (args: readonly Term[]) => Term {
  return (args) => args.reduce((left, right) => apply(operation(name, INTEGER), [left, right]));
}

function minus(args: readonly Term[]): Term {
  if (args.length > 1) return folded('subtract')(args);
  const [only] = args;
  return only.kind === 'literal' ? literal(-only.value, INTEGER) : minus([literal(0n, INTEGER), only]);
}

function differ(left: Term, right: Term): Term {
  return not(equals(left, right));
}

/**
 * A connective that stops at the first argument for which `stops` gives that argument's value, with the value
 * `early`. In a definition a guard among its arguments protects those after it, as it does in an `ite`.
 */
function connective(
  least: number,
  combine: (args: readonly Term[]) => Term,
  early: boolean,
  stops: (last: boolean) => boolean,
): Builtin {
  const plain = uniform([least], FORMULA, FORMULA, combine);
  return {
    ...plain,
    check(args, frame) {
      const meaning = plain.check(args, frame);
      if (!args.some((arg) => arg.guard)) return meaning;
      const from = (i: number, end: number, stop: Outcome, finish: Outcome): Term => {
        if (i === end) return finish();
        const next = (): Term => from(i + 1, end, stop, finish);
        const last = i === args.length - 1;
        return stops(last) ? frame.branch(args[i], stop, next) : frame.branch(args[i], next, stop);
      };
      const guard: Checked['guard'] = (yes, no) =>
        early ? from(0, args.length, yes, no) : from(0, args.length, no, yes);
      const guarded = args.slice(0, -1).findLastIndex((arg) => arg.guard) + 1;
      const rest = (): Term => combine(args.slice(guarded).map((arg) => arg.build()));
      const build = (): Term => from(0, guarded, () => (early ? TRUE : FALSE), rest);
      return { ...meaning, guard, ...(frame.owner !== undefined && { build }) };
    },
  };
}

function implication(args: readonly Term[]): Term {
  return implies(args.slice(0, -1), args[args.length - 1]);
}

function withGuard(
  plain: Builtin,
  guardOf: (args: readonly Checked[], frame: Frame) => Checked['guard'],
): Builtin {
  return { ...plain, check: (args, frame) => ({ ...plain.check(args, frame), guard: guardOf(args, frame) }) };
}

function negated(guard: Checked['guard']): Checked['guard'] {
  return guard && ((yes, no): Term => guard(no, yes));
}

/** To compare a term with a constructor that has no fields is to test for that constructor. */
function constantTest(args: readonly Checked[], frame: Frame): Checked['guard'] {
  if (args.length !== 2) return undefined;
  const [subject, { constant }] = args[1].constant === undefined ? args.toReversed() : args;
  // With more than one other constructor, the test would copy the branch for the others.
  const isTest = constant !== undefined && frame.constructorCount(subject.type) === 2;
  return isTest ? frame.test(subject, constant) : undefined;
}

const CONDITIONAL: Builtin = {
  least: 3,
  most: 3,
  check([condition, yes, no], frame) {
    frame.expect(condition, FORMULA);
    frame.expect(no, yes.type);
    return {
      type: yes.type,
      build: () =>
        frame.branch(
          condition,
          () => yes.build(),
          () => no.build(),
        ),
    };
  },
};

function pairwiseDistinct(args: readonly Term[]): Term {
  return and(args.flatMap((left, i) => args.slice(i + 1).map((right) => differ(left, right))));
}

/** `(_ divisible n)` */
export function divisible(divisor: bigint): Builtin {
  const remainder = (dividend: Term): Term => folded('modulo')([dividend, literal(divisor, INTEGER)]);
  return uniform([1, 1], NUMBER, FORMULA, ([arg]) => equals(remainder(arg), literal(0n, INTEGER)));
}

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map([
  ['true', uniform([0, 0], FORMULA, FORMULA, () => TRUE)],
  ['false', uniform([0, 0], FORMULA, FORMULA, () => FALSE)],
  [
    'not',
    withGuard(
      uniform([1, 1], FORMULA, FORMULA, ([arg]) => not(arg)),
      ([arg]) => negated(arg.guard),
    ),
  ],
  ['and', connective(1, and, false, () => false)],
  ['or', connective(1, or, true, () => true)],
  ['=>', connective(2, implication, true, (last) => last)],
  ['xor', uniform([2], FORMULA, FORMULA, (args) => args.reduce(differ))],
  ['=', withGuard(uniform([2], undefined, FORMULA, chained(equals)), constantTest)],
  [
    'distinct',
    withGuard(uniform([2], undefined, FORMULA, pairwiseDistinct), (args, frame) => {
      const excess = args.at(MOST_DISTINCT)?.source.place;
      if (excess) throw new Unsupported(overLimit('distinct', MOST_DISTINCT, 'arguments'), excess);
      return negated(constantTest(args, frame));
    }),
  ],
  ['ite', CONDITIONAL],
  ['+', uniform([1], NUMBER, NUMBER, folded('add'))],
  ['-', uniform([1], NUMBER, NUMBER, minus)],
  ['*', uniform([1], NUMBER, NUMBER, folded('multiply'))],
  ['div', uniform([2], NUMBER, NUMBER, folded('divide'))],
  ['mod', uniform([2, 2], NUMBER, NUMBER, folded('modulo'))],
  ['abs', uniform([1, 1], NUMBER, NUMBER, (args) => apply(ABS, args))],
  ['<', ordering('less', false)],
  ['<=', ordering('atMost', false)],
  ['>', ordering('less', true)],
  ['>=', ordering('atMost', true)],
]);
