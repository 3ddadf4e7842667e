/** Normal forms for sums, products, equations and comparisons of integers. */
import { floorDivide } from '../../arithmetic/elimination.ts';
import { isNatural, operate, written } from '../../arithmetic/terms.ts';
import { type Polynomial, polynomials } from '../../trusted/kernel/index.ts';
import type { IntegerSort } from '../../trusted/logic/declarations.ts';
import { equals, operands } from '../../trusted/logic/formulas.ts';
import { apply, argsOf, headName, headOf, subterms, type Term } from '../../trusted/logic/terms.ts';
import type { Type } from '../../trusted/logic/types.ts';
import type { Context } from '../context.ts';

const { modulusOf, residueOf, sum, valueOf } = polynomials;

type Setting = Pick<Context, 'symbols' | 'order'>;

const RING = ['add', 'subtract', 'multiply', 'convert'];

/** The normal form of a term whose arguments are normal. It is the term itself if that is no matter for a ring. */
export function ringForm(setting: Setting, term: Term): Term {
  const { symbols } = setting;
  if (symbols.sort(term.type)) {
    return RING.includes(headName(term) as string) ? write(setting, residue(setting, term), term.type) : term;
  }
  const [a, b] = operands('=', term) ?? operands('less', term) ?? operands('atMost', term) ?? [];
  const sort = a && symbols.sort(a.type);
  // Where sums wrap around, nothing cancels across a comparison.
  if (!sort || (modulusOf(sort) && headName(term) !== '=')) return term;
  const gap = difference(setting, a, b);
  const [left, right] = [sideOf(gap, 1n), sideOf(gap, -1n)];
  return apply(headOf(term), [write(setting, left, a.type), write(setting, right, a.type)]);
}

/** An equation of integers as `atom = rest`, for the greatest atom outside a product, or else a variable. */
export function solvedForm(setting: Setting, formula: Term): Term | undefined {
  const [a, b] = operands('=', formula) ?? [];
  const sort = a && setting.symbols.sort(a.type);
  if (!sort) return undefined;
  const gap = difference(setting, a, b);
  const atoms = [...new Set([...gap.keys()].flat())].sort((x, y) => setting.order.compare(y, x));
  const greatest = atoms.find((atom) => gap.has(polynomials.monomial([atom])));
  for (const atom of atoms.filter((each) => each === greatest || each.kind === 'variable')) {
    const sign = gap.get(polynomials.monomial([atom]));
    if ((sign !== 1n && sign !== -1n) || atom.type !== a.type) continue;
    const rest = sum(polynomials.atom(atom), -sign, gap);
    const truncates = sort.range && sort.range.max === undefined && [...rest.values()].some((c) => c < 0n);
    const value = write(setting, rest, a.type);
    if (!truncates && !subterms(value).has(atom)) return equals(atom, value);
  }
  return undefined;
}

/** A division by a positive number with the multiples of that number taken out: `div (n + 2) 2` is `div n 2 + 1`. */
export function reducedDivision(setting: Setting, term: Term): Term | undefined {
  const [a, b] = argsOf(term);
  const divides = headName(term) === 'divide';
  const sort = setting.symbols.sort(term.type);
  const exact = sort && sort.range?.max === undefined;
  if ((!divides && headName(term) !== 'modulo') || !exact || b.kind !== 'literal' || b.value <= 0n)
    return undefined;
  const whole = valueOf(setting.symbols, a);
  const multiples = new Map(
    [...whole].map(([m, c]) => [m, floorDivide(c, b.value)] as const).filter(([, c]) => c !== 0n),
  );
  if (multiples.size === 0) return undefined;
  const rest = apply(headOf(term), [write(setting, sum(whole, -b.value, multiples), a.type), b]);
  return divides ? operate('add', rest, write(setting, multiples, a.type)) : rest;
}

/** A truncated difference with what its sides share taken out: `(n + 3) - 1` is `n + 2`, and `n - 1 - m` is `n - (m + 1)`. */
export function reducedDifference(setting: Setting, term: Term): Term | undefined {
  if (headName(term) !== 'subtract' || !isNatural(setting.symbols, term.type)) return undefined;
  const [a, b] = argsOf(term);
  if (headName(a) === 'subtract') return operate('subtract', argsOf(a)[0], operate('add', argsOf(a)[1], b));
  const gap = difference(setting, a, b);
  const [left, right] = [1n, -1n].map((sign) => write(setting, sideOf(gap, sign), term.type));
  const isZero = (side: Term): boolean => side.kind === 'literal' && side.value === 0n;
  const result = isZero(left) || isZero(right) ? left : operate('subtract', left, right);
  return result === term ? undefined : result;
}

/** The parts that have the sign, without it. */
export function sideOf(polynomial: Polynomial, sign: bigint): Polynomial {
  return new Map([...polynomial].flatMap(([m, c]) => (sign * c > 0n ? [[m, sign * c]] : [])));
}

export function difference(setting: Setting, a: Term, b: Term): Polynomial {
  return reduced(setting, sum(residueOf(setting.symbols, a), -1n, residueOf(setting.symbols, b)), a.type);
}

function residue(setting: Setting, term: Term): Polynomial {
  return reduced(setting, residueOf(setting.symbols, term), term.type);
}

/** Where a sort wraps around, each coefficient is taken as near to zero as it goes. */
function reduced({ symbols }: Setting, polynomial: Polynomial, type: Type): Polynomial {
  const modulus = modulusOf(symbols.sort(type) as IntegerSort);
  if (!modulus) return polynomial;
  const laps = [...polynomial].map(([m, c]) => [m, floorDivide(c + (modulus - 1n) / 2n, modulus)] as const);
  return sum(polynomial, -modulus, new Map(laps));
}

export function write({ symbols, order }: Setting, polynomial: Polynomial, type: Type): Term {
  return written(symbols, polynomial, type, (a, b) => order.compare(a, b));
}
