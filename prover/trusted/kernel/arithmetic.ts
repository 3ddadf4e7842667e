/** Ring normalisation, and the checking of certificates for integer arithmetic. A constraint is `p ≥ 0`. */
import { call, FALSE, operands } from '../logic/formulas.ts';
import { argsOf, headName, type Term } from '../logic/terms.ts';
import { insist, Rejection } from '../logic/types.ts';
import type { Bound, Goal, Refutation, Source } from './derivation.ts';
import {
  atom,
  isNegative,
  modulusOf,
  type Polynomial,
  product,
  residueOf,
  scalar,
  sum,
  tightened,
  unfitted,
  valueOf,
} from './polynomials.ts';
import type { Symbols, Vocabulary } from './vocabulary.ts';

/** One of these sets of constraints holds. */
export type Alternatives = readonly (readonly Polynomial[])[];

const minus = (p: Polynomial, q: Polynomial): Polynomial => sum(p, -1n, q);
const less = (p: Polynomial, q: Polynomial): Polynomial => minus(minus(q, p), scalar(1n));
const same = (p: Polynomial, q: Polynomial): Polynomial[] => [minus(p, q), minus(q, p)];

/** Whether two numbers are equal, or two equations or comparisons equivalent, by the laws of a ring alone. */
export function ringEqual(symbols: Symbols, a: Term, b: Term): boolean {
  const [[a1, a2], [b1, b2]] = [operands('=', a) ?? [a], operands('=', b) ?? [b]];
  const sort = symbols.sort(a1.type);
  if (sort && a1.type === b1.type && a.type === b.type) {
    const modulus = modulusOf(sort);
    const gap = (left: Term, right?: Term): Polynomial =>
      minus(residueOf(symbols, left), right ? residueOf(symbols, right) : scalar(0n));
    const vanishes = (p: Polynomial): boolean => [...p.values()].every((c) => modulus && c % modulus === 0n);
    return (a2 ? [-1n, 1n] : [-1n]).some((sign) => vanishes(sum(gap(a1, a2), sign, gap(b1, b2))));
  }
  const [p, q] = [a, b].map((formula) =>
    operands('=', formula) ? undefined : asserted(symbols, formula, true)?.[0][0],
  );
  return p !== undefined && q !== undefined && minus(tightened(p), tightened(q)).size === 0;
}

/** What follows from a comparison or an equation of integers being true, or false. */
function asserted(symbols: Symbols, formula: Term, truth: boolean): Alternatives | undefined {
  const [a, b] = operands('=', formula) ?? operands('less', formula) ?? operands('atMost', formula) ?? [];
  if (b === FALSE && headName(formula) === '=') return asserted(symbols, a, !truth);
  if (!a || !symbols.sort(a.type)) return undefined;
  const [p, q] = [valueOf(symbols, a), valueOf(symbols, b)];
  if (headName(formula) === '=') return truth ? [same(p, q)] : [[less(p, q)], [less(q, p)]];
  if (headName(formula) === 'less') return [[truth ? less(p, q) : minus(p, q)]];
  return [[truth ? minus(q, p) : less(q, p)]];
}

/** What a division means, or an operation whose result is fitted to a sort with bounds. */
function meant(symbols: Symbols, term: Term): Alternatives | undefined {
  const sort = symbols.sort(term.type);
  if (!sort) return undefined;
  const [t, zero] = [atom(term), scalar(0n)];
  if (headName(term) === 'divide' || headName(term) === 'modulo') {
    const [a, b] = argsOf(term).map((arg) => valueOf(symbols, arg));
    const [q, r] = ['divide', 'modulo'].map((name) => atom(call(name, [term.type], argsOf(term), term.type)));
    const euclid = [...same(a, sum(product(b, q), 1n, r)), r];
    // Every sort holds 0, and so holds the results for a positive divisor. A negative one may overflow.
    return [
      same(b, zero),
      [less(zero, b), ...euclid, less(r, b)],
      [less(b, zero), ...(sort.range ? [] : [...euclid, less(r, minus(zero, b))])],
    ];
  }
  const part = (arg: Term): Polynomial =>
    arg.type === term.type ? residueOf(symbols, arg) : valueOf(symbols, arg);
  const exact = unfitted(symbols, term, part);
  if (!exact || !sort.range) return undefined;
  const min = scalar(sort.range.min);
  if (sort.range.max === undefined)
    return [
      [minus(exact, min), ...same(t, exact)],
      [less(exact, min), ...same(t, min)],
    ];
  const max = scalar(sort.range.max);
  return [[minus(exact, min), minus(max, exact), ...same(t, exact)], [less(exact, min)], [less(max, exact)]];
}

/** What a source tells. Alternatives that are plainly false are left out. */
export function alternativesOf(symbols: Symbols, { as, term }: Source): Alternatives | undefined {
  const told = (): Alternatives | undefined => {
    const range = symbols.sort(term.type)?.range;
    switch (as) {
      case 'hypothesis':
      case 'goal':
        return asserted(symbols, term, as === 'hypothesis');
      case 'split': {
        const [yes, no] = [asserted(symbols, term, true), asserted(symbols, term, false)];
        return yes && no && [...yes, ...no];
      }
      case 'operation':
        return meant(symbols, term);
      case 'least':
        return range && [[minus(atom(term), scalar(range.min))]];
      case 'greatest':
        return range?.max === undefined ? undefined : [[minus(scalar(range.max), atom(term))]];
    }
  };
  return told()?.filter((constraints) => !constraints.some(isNegative));
}

/** Throws unless the hypotheses contradict the negation of the conclusion. */
export function checkRefutation(
  vocabulary: Vocabulary,
  { hypotheses, conclusion }: Goal,
  whole: Refutation,
): void {
  const keyOf = ({ as, term }: Source): string => `${as} ${term.id}`;

  function alternatives(source: Source): Alternatives {
    vocabulary.checkTerm(source.term);
    insist(source.as !== 'hypothesis' || hypotheses.includes(source.term), 'the formula is not a hypothesis');
    insist(source.as !== 'goal' || source.term === conclusion, 'the formula is not the conclusion');
    const told = alternativesOf(vocabulary, source);
    insist(told, 'the source tells nothing about integers');
    return told;
  }

  function check(refutation: Refutation, chosen: ReadonlyMap<string, readonly Polynomial[]>): void {
    if (refutation.kind === 'cases') {
      return alternatives(refutation.source).forEach((constraints, i) => {
        insist(refutation.branches[i], 'each alternative needs a refutation');
        check(refutation.branches[i], new Map([...chosen, [keyOf(refutation.source), constraints]]));
      });
    }
    const known = new Map<Bound, Polynomial>();
    const derive = (bound: Bound): Polynomial => {
      known.set(bound, known.get(bound) ?? tightened(follow(bound)));
      return known.get(bound) as Polynomial;
    };
    const follow = (bound: Bound): Polynomial => {
      switch (bound.kind) {
        case 'given': {
          const options = alternatives(bound.source);
          const constraints = chosen.get(keyOf(bound.source)) ?? (options.length === 1 ? options[0] : []);
          insist(Number.isInteger(bound.index) && constraints[bound.index], 'there is no such constraint');
          return constraints[bound.index];
        }
        case 'sum': {
          const [m, n] = [BigInt(bound.factors[0]), BigInt(bound.factors[1])];
          insist(m >= 0n && n >= 0n, 'a constraint is multiplied by a negative number');
          return sum(sum(scalar(0n), m, derive(bound.left)), n, derive(bound.right));
        }
        case 'product':
          return product(derive(bound.left), derive(bound.right));
        case 'square':
          vocabulary.checkTerm(bound.term);
          insist(vocabulary.sort(bound.term.type), 'only a number has a square');
          return product(valueOf(vocabulary, bound.term), valueOf(vocabulary, bound.term));
        default:
          throw new Rejection('the certificate has an unknown kind of step');
      }
    };
    insist(isNegative(derive(refutation.bound)), 'the constraints are not contradictory');
  }

  check(whole, new Map());
}
