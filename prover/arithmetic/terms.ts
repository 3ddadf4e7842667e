/** Polynomials written back as terms. */
import { type Monomial, type Polynomial, polynomials, type Symbols } from '../trusted/kernel/index.ts';
import { fit, type IntegerSort } from '../trusted/logic/declarations.ts';
import { comparison, conversion, type Operation, operation } from '../trusted/logic/formulas.ts';
import { apply, literal, type Term } from '../trusted/logic/terms.ts';
import { INTEGER, type Type } from '../trusted/logic/types.ts';

export function isNatural(symbols: Symbols, type: Type): boolean {
  const { range } = symbols.sort(type) ?? {};
  return range?.min === 0n && range.max === undefined;
}

export function operate(name: Operation, a: Term, b: Term): Term {
  return apply(operation(name, a.type), [a, b]);
}

export function converted(term: Term, type: Type): Term {
  return term.type === type ? term : apply(conversion(term.type, type), [term]);
}

export function productOf(atoms: Monomial): Term {
  return atoms.map((atom) => converted(atom, INTEGER)).reduce((a, b) => operate('multiply', a, b));
}

/** `polynomial ≤ floor`, on the integers. */
export function atMost(symbols: Symbols, polynomial: Polynomial, floor: bigint): Term {
  const left = written(symbols, polynomial, INTEGER, (a, b) => a.id - b.id);
  return apply(comparison('atMost', INTEGER), [left, literal(floor, INTEGER)]);
}

/** What is added comes first and the constant last, so that each initial part of the term is in this form too. */
export function written(
  symbols: Symbols,
  polynomial: Polynomial,
  type: Type,
  compare: (a: Term, b: Term) => number,
): Term {
  const number = (value: bigint): Term => literal(fit(value, symbols.sort(type) as IntegerSort), type);
  const constant = polynomial.get(polynomials.UNIT) ?? 0n;
  const parts = [...polynomial]
    .filter(([m]) => m !== polynomials.UNIT)
    .map(([m, coefficient]) => ({ atoms: m.toSorted(compare), coefficient }))
    .sort(
      (a, b) =>
        Number(b.coefficient > 0n) - Number(a.coefficient > 0n) || compareProducts(a.atoms, b.atoms, compare),
    );
  const opens = parts.length > 0 && parts[0].coefficient > 0n;
  let term = opens ? undefined : number(parts.length === 0 || constant > 0n ? constant : 0n);
  for (const { atoms, coefficient } of parts) {
    const size = coefficient < 0n ? -coefficient : coefficient;
    const factors = [...(size === 1n ? [] : [number(size)]), ...atoms.map((atom) => converted(atom, type))];
    const part = factors.reduce((a, b) => operate('multiply', a, b));
    term = term ? operate(coefficient > 0n ? 'add' : 'subtract', term, part) : part;
  }
  if (parts.length === 0 || constant === 0n || (!opens && constant > 0n)) return term as Term;
  return constant > 0n
    ? operate('add', term as Term, number(constant))
    : operate('subtract', term as Term, number(-constant));
}

function compareProducts(a: Monomial, b: Monomial, compare: (a: Term, b: Term) => number): number {
  const first = a.findIndex((atom, i) => atom !== b[i]);
  return b.length - a.length || (first < 0 ? 0 : compare(a[first], b[first]));
}
