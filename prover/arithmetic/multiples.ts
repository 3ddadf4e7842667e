/**
 * Division by an unknown `d`. Equations combine to `d * t + remainders = 0`, and as the remainders are less than `d`,
 * a few cases of `t` settle the matter. This only finds `t`; the cases are what the certificate holds.
 */
import { type Monomial, type Polynomial, polynomials } from '../trusted/kernel/index.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { without } from './nonlinear.ts';

const { product, scalar, sum, UNIT } = polynomials;

/** `divisor * multiple + rest = 0` */
interface Row {
  readonly multiple: Polynomial;
  readonly rest: Polynomial;
}

/** It divides by the divisor's greatest monomial, and so comes to an end. */
function divided(polynomial: Polynomial, divisor: Polynomial): Row {
  const order = (a: Monomial, b: Monomial): number =>
    b.length - a.length || (a.map((atom, i) => atom.id - b[i].id).find((gap) => gap !== 0) ?? 0);
  const [[leading, coefficient]] = [...divisor].sort(([a], [b]) => order(a, b));
  const part = [...polynomial].find(([m, c]) => c % coefficient === 0n && without(m, leading));
  if (!part) return { multiple: scalar(0n), rest: polynomial };
  const step = new Map([[without(part[0], leading) as Monomial, part[1] / coefficient]]);
  const { multiple, rest } = divided(sum(polynomial, -1n, product(divisor, step)), divisor);
  return { multiple: sum(multiple, 1n, step), rest };
}

/** The atoms that several products of one equation share. */
export function commonFactors(equations: readonly Polynomial[]): readonly Term[] {
  const shared = equations.flatMap((equation) => {
    const atoms = [...equation.keys()].filter(({ length }) => length > 1).flatMap((m) => [...new Set(m)]);
    return atoms.filter((atom, i) => atoms.indexOf(atom) < i);
  });
  return [...new Set(shared)];
}

/** Those that leave only remainders come first. */
export function multiplesOf(
  divisor: Polynomial,
  equations: readonly Polynomial[],
  remainders: ReadonlySet<Monomial>,
): readonly Polynomial[] {
  const given = equations.map((equation) => divided(equation, divisor));
  const combined: Row[] = [];
  let rows = given;
  while (rows.length > 0) {
    const [pivot, ...others] = rows;
    const [unknown, own] = [...pivot.rest].find(([m]) => m !== UNIT && !remainders.has(m)) ?? [];
    if (!unknown || !own) combined.push(pivot);
    rows = others.map((row) => {
      const theirs = unknown && row.rest.get(unknown);
      if (!own || !theirs) return row;
      const cancel = (part: keyof Row): Polynomial =>
        sum(sum(scalar(0n), own, row[part]), -theirs, pivot[part]);
      return { multiple: cancel('multiple'), rest: cancel('rest') };
    });
  }
  const own = given.map(({ multiple }) => multiple).filter(isUnknown);
  const differences = own.flatMap((t, i) => own.slice(0, i).map((other) => sum(t, -1n, other)));
  return [...combined.map(({ multiple }) => multiple), ...differences, ...own].filter(isUnknown);
}

function isUnknown(polynomial: Polynomial): boolean {
  return [...polynomial.keys()].some((m) => m !== UNIT);
}
