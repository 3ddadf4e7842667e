/** Integer terms as polynomials over the terms that are not themselves sums or products. */
import type { IntegerSort } from '../logic/declarations.ts';
import { argsOf, headName, type Term } from '../logic/terms.ts';
import { insist } from '../logic/types.ts';
import type { Symbols } from './vocabulary.ts';

/** A product of atoms, each of which stands for its value as an integer. Equal monomials are the same array. */
export type Monomial = readonly Term[];

/** No coefficient is zero. */
export type Polynomial = ReadonlyMap<Monomial, bigint>;

const MOST_MONOMIALS = 2000;
const monomials = new Map<string, Monomial>();

export function monomial(atoms: readonly Term[]): Monomial {
  const sorted = atoms.toSorted((a, b) => a.id - b.id);
  const key = sorted.map(({ id }) => id).join();
  if (!monomials.has(key)) monomials.set(key, sorted);
  return monomials.get(key) as Monomial;
}

export const UNIT = monomial([]);

export function scalar(value: bigint): Polynomial {
  return new Map(value === 0n ? [] : [[UNIT, value]]);
}

export function atom(term: Term): Polynomial {
  return new Map([[monomial([term]), 1n]]);
}

/** `p + factor * q` */
export function sum(p: Polynomial, factor: bigint, q: Polynomial): Polynomial {
  const result = new Map(p);
  for (const [m, coefficient] of q) {
    const total = (result.get(m) ?? 0n) + factor * coefficient;
    if (total === 0n) result.delete(m);
    else result.set(m, total);
  }
  return result;
}

export function product(p: Polynomial, q: Polynomial): Polynomial {
  insist(p.size * q.size <= MOST_MONOMIALS, 'a polynomial is too large');
  let result = scalar(0n);
  for (const [m, factor] of p) {
    result = sum(result, factor, new Map([...q].map(([n, c]) => [monomial([...m, ...n]), c])));
  }
  return result;
}

/** How many values a sort has, if it wraps around. */
export function modulusOf({ range }: IntegerSort): bigint | undefined {
  return range?.max === undefined ? undefined : range.max - range.min + 1n;
}

/** The exact value of a term. An operation whose result may have been fitted to its sort is an atom. */
export function valueOf(symbols: Symbols, term: Term, leaf: (term: Term) => Polynomial = atom): Polynomial {
  if (term.kind === 'literal') return scalar(term.value);
  const { range } = symbols.sort(term.type) as IntegerSort;
  const name = headName(term);
  const source = name === 'convert' ? symbols.sort(argsOf(term)[0].type) : undefined;
  const closed = range?.min === 0n && range.max === undefined && (name === 'add' || name === 'multiply');
  const [low, high] = [source?.range?.min, source?.range?.max];
  const widens =
    range &&
    low !== undefined &&
    low >= range.min &&
    (range.max === undefined || (high !== undefined && high <= range.max));
  const exact = !range || closed || widens;
  return (exact ? unfitted(symbols, term, (arg) => valueOf(symbols, arg, leaf)) : undefined) ?? leaf(term);
}

/** Where a sort wraps around, a polynomial that is congruent to the term. Otherwise its value. */
export function residueOf(symbols: Symbols, term: Term): Polynomial {
  const wraps = modulusOf(symbols.sort(term.type) as IntegerSort) !== undefined;
  const part = (arg: Term): Polynomial =>
    valueOf(
      symbols,
      arg,
      (leaf) => (wraps && leaf.type === term.type ? unfitted(symbols, leaf, part) : undefined) ?? atom(leaf),
    );
  return part(term);
}

/** The result of a sum, difference, product or conversion before it is fitted, given those of its arguments. */
export function unfitted(
  symbols: Symbols,
  term: Term,
  part: (arg: Term) => Polynomial,
): Polynomial | undefined {
  const [a, b] = argsOf(term);
  switch (headName(term)) {
    case 'add':
      return sum(part(a), 1n, part(b));
    case 'subtract':
      return sum(part(a), -1n, part(b));
    case 'multiply':
      return product(part(a), part(b));
    case 'convert':
      return !b && symbols.sort(a.type) ? part(a) : undefined;
    default:
      return undefined;
  }
}

/** From `p ≥ 0` over the integers: divides by the coefficients' common factor, rounding the constant down. */
export function tightened(p: Polynomial): Polynomial {
  let divisor = 0n;
  for (const [m, coefficient] of p) {
    for (let rest = m === UNIT ? 0n : coefficient; rest !== 0n;) [divisor, rest] = [rest, divisor % rest];
  }
  if (divisor < 0n) divisor = -divisor;
  if (divisor <= 1n) return p;
  const floor = (n: bigint): bigint => (n - (((n % divisor) + divisor) % divisor)) / divisor;
  return new Map([...p].map(([m, c]) => [m, floor(c)] as const).filter(([, c]) => c !== 0n));
}

/** Whether `p ≥ 0` is plainly false. */
export function isNegative(p: Polynomial): boolean {
  return p.size === 1 && (p.get(UNIT) ?? 0n) < 0n;
}
