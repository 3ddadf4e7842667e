/** Formulas whose truth can be read off the values of a few terms, so that many can be tried on one table of tests. */
import { operate } from '../../../arithmetic/terms.ts';
import type { Value } from '../../../evaluate/values.ts';
import {
  and,
  comparison,
  type Comparison,
  equals,
  FALSE,
  ifThenElse,
  or,
} from '../../../trusted/logic/formulas.ts';
import { apply, literal, type Term } from '../../../trusted/logic/terms.ts';
import type { Type } from '../../../trusted/logic/types.ts';

export interface Atom {
  readonly formula: Term;
  readonly terms: readonly Term[];
  /** It is given the value of each of the terms. */
  readonly holds: (values: readonly Value[]) => boolean;
}

export function isTrue(term: Term, truth = true): Atom {
  return { formula: truth ? term : equals(term, FALSE), terms: [term], holds: ([value]) => value === truth };
}

export function areEqual(a: Term, b: Term): Atom {
  return { formula: equals(a, b), terms: [a, b], holds: ([x, y]) => isSameValue(x, y) };
}

export function areDifferent(a: Term, b: Term): Atom {
  return { formula: equals(equals(a, b), FALSE), terms: [a, b], holds: ([x, y]) => !isSameValue(x, y) };
}

export function areOrdered(name: Comparison, a: Term, b: Term): Atom {
  return {
    formula: compared(name, a, b),
    terms: [a, b],
    holds: ([x, y]) => (name === 'less' ? x < y : x <= y),
  };
}

export function compared(name: Comparison, a: Term, b: Term): Term {
  return apply(comparison(name, a.type), [a, b]);
}

/** That a formula is the conjunction of some others, and that it is their disjunction. Each of those has one term. */
export function isCombined(term: Term, parts: readonly Atom[]): readonly Atom[] {
  const [formulas, terms] = [
    parts.map(({ formula }) => formula),
    [term, ...parts.map((part) => part.terms[0])],
  ];
  const truths = (values: readonly Value[]): boolean[] => parts.map(({ holds }, i) => holds([values[i + 1]]));
  return [
    {
      formula: equals(term, and(formulas)),
      terms,
      holds: (values) => values[0] === truths(values).every(Boolean),
    },
    {
      formula: equals(term, or(formulas)),
      terms,
      holds: (values) => values[0] === truths(values).some(Boolean),
    },
  ];
}

/** That a number is the lesser of two others, and that it is the greater. */
export function isExtreme(term: Term, a: Term, b: Term): readonly Atom[] {
  return [true, false].map((isLeast) => ({
    formula: equals(term, ifThenElse(compared('atMost', a, b), isLeast ? a : b, isLeast ? b : a)),
    terms: [term, a, b],
    holds: ([value, x, y]) => value === (x <= y === isLeast ? x : y),
  }));
}

/** `added + offset - taken` */
export interface Sum {
  readonly type: Type;
  readonly added: readonly Term[];
  readonly taken: readonly Term[];
  readonly offset: bigint;
}

export function areRelated(name: '=' | 'atMost', a: Sum, b: Sum): Atom {
  const [left, right] = [a, b].map(({ type, added, taken, offset }) => {
    const parts = offset > 0n || added.length === 0 ? [...added, literal(offset, type)] : added;
    const total = parts.reduce((x, y) => operate('add', x, y));
    return taken.reduce((x, y) => operate('subtract', x, y), total);
  });
  const [plus, minus] = [
    [...a.added, ...b.taken],
    [...b.added, ...a.taken],
  ];
  const gap = (values: readonly Value[]): bigint =>
    (values as readonly bigint[]).reduce(
      (sum, value, i) => (i < plus.length ? sum + value : sum - value),
      a.offset - b.offset,
    );
  return {
    formula: name === '=' ? equals(left, right) : compared(name, left, right),
    terms: [...plus, ...minus],
    holds: (values) => (name === '=' ? gap(values) === 0n : gap(values) <= 0n),
  };
}

function isSameValue(a: Value, b: Value): boolean {
  if (typeof a !== 'object' || typeof b !== 'object') return a === b;
  return a.every((field, i) => (i === 0 ? field === b[0] : isSameValue(field as Value, b[i] as Value)));
}
