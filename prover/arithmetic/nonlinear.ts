/** Products of constraints. To the linear solver, a product of atoms is an unknown of its own. */
import { type Monomial, type Polynomial, polynomials, type Symbols } from '../trusted/kernel/index.ts';
import { argsOf, headName, type Term } from '../trusted/logic/terms.ts';
import { constantOf, type Constraint, floorDivide, type Model } from './elimination.ts';
import { operate, productOf } from './terms.ts';

const { monomial, product, scalar, sum, tightened, UNIT, valueOf } = polynomials;

/** `p ≥ 0` and `-p ≥ 0` */
export type Equation = readonly [Constraint, Constraint];

const MOST_FACTORS = 16;
const HIGHEST_DEGREE = 3;
const SIGNS = [
  [1n, 'add'],
  [-1n, 'subtract'],
] as const;

export function alone(unknown: Monomial): Polynomial {
  return new Map([[unknown, 1n]]);
}

/** What is left of a monomial, if it has the factor. */
export function without(m: Monomial, factor: Monomial): Monomial | undefined {
  const left = [...m];
  for (const atom of factor) {
    if (!left.includes(atom)) return undefined;
    left.splice(left.indexOf(atom), 1);
  }
  return monomial(left);
}

/** The atoms that are multiplied by another, or by themselves. */
export function factorsOf(monomials: Iterable<Monomial>): ReadonlySet<Term> {
  return new Set([...monomials].filter(({ length }) => length > 1).flat());
}

export function keyOf(polynomial: Polynomial): string {
  return [...polynomial]
    .map(([m, c]) => `${c} ${m.map(({ id }) => id).join('.')}`)
    .sort()
    .join();
}

function negated(polynomial: Polynomial): Polynomial {
  return sum(scalar(0n), -1n, polynomial);
}

/** With each product taken from the model's values of its atoms. */
export function trueValue(polynomial: Polynomial, model: Model): bigint {
  let total = 0n;
  for (const [m, coefficient] of polynomial)
    total += m.reduce(
      (value, atom) => value * (model.get(m.length === 1 ? m : monomial([atom])) ?? 0n),
      coefficient,
    );
  return total;
}

/** Gives each atom a value that `choose` gives, unless it is a division by a positive number, which is worked out. */
export function modelFrom(symbols: Symbols, atoms: readonly Term[], choose: () => bigint): Model {
  const model = new Map<Monomial, bigint>();
  // An operand is smaller than the division, and so has its value by then.
  for (const atom of atoms.toSorted((a, b) => a.size - b.size)) {
    const name = headName(atom);
    const operands = name === 'divide' || name === 'modulo' ? argsOf(atom) : [];
    const [a, b = 0n] = operands.map((operand) => trueValue(valueOf(symbols, operand), model));
    const value = b <= 0n ? choose() : name === 'divide' ? floorDivide(a, b) : a - b * floorDivide(a, b);
    model.set(monomial([atom]), value);
  }
  return model;
}

export function times(left: Constraint, right: Constraint): Constraint {
  const polynomial = tightened(product(left.polynomial, right.polynomial));
  return { polynomial, bound: { kind: 'product', left: left.bound, right: right.bound } };
}

export function equationsIn(constraints: readonly Constraint[]): readonly Equation[] {
  const byKey = new Map(constraints.map((each) => [keyOf(each.polynomial), each]));
  return [...byKey].flatMap(([key, constraint]) => {
    const other = keyOf(negated(constraint.polynomial));
    return key < other && byKey.has(other) ? [[constraint, byKey.get(other) as Constraint] as const] : [];
  });
}

/** Where an equation gives `x` and there is a product `x * y`, that equation and `y`. */
export function substitutions(
  equations: readonly Equation[],
  model: Model,
): readonly (readonly [Equation, Monomial])[] {
  const nonlinear = [...model.keys()].filter(({ length }) => length > 1);
  const shortestFirst = equations.toSorted(([a], [b]) => a.polynomial.size - b.polynomial.size);
  return shortestFirst.flatMap((equation) => {
    const parts = [...equation[0].polynomial];
    const degree = Math.max(...parts.map(([m]) => m.length));
    const given = parts.flatMap(([m, c]) => (m.length === 1 && c * c === 1n ? m : []));
    return nonlinear
      .flatMap((m) => given.map((x) => without(m, [x])))
      .filter((y) => y !== undefined)
      .filter(({ length }) => degree + length <= HIGHEST_DEGREE)
      .map((y) => [equation, y] as const);
  });
}

/** The strongest constraint that compares a polynomial, which is no mere number, with a number. */
export function boundOn(polynomial: Polynomial, constraints: readonly Constraint[]): Constraint | undefined {
  const parts = (p: Polynomial): string => keyOf(new Map([...tightened(p)].filter(([m]) => m !== UNIT)));
  const directions = [polynomial, negated(polynomial)].map(parts).filter(Boolean);
  return constraints
    .filter((each) => directions.includes(parts(each.polynomial)))
    .sort((a, b) => Number(constantOf(a) - constantOf(b)))[0];
}

/** The squares and the products of two constraints that say something about the monomials already there. */
export function products(constraints: readonly Constraint[], model: Model): readonly Constraint[] {
  const roots = [...model.keys()].flatMap((m) => {
    const root = monomial(m.filter((_, i) => i % 2 === 0));
    return m.length > 0 && monomial([...root, ...root]) === m ? [root] : [];
  });
  const squareOf = (root: Polynomial, term: Term): Constraint => ({
    polynomial: tightened(product(root, root)),
    bound: { kind: 'square', term },
  });
  const squares = roots.flatMap((a, i) => [
    squareOf(alone(a), productOf(a)),
    ...roots
      .slice(0, i)
      .filter((b) => model.has(monomial([...a, ...b])))
      .flatMap((b) =>
        SIGNS.map(([sign, name]) =>
          squareOf(sum(alone(a), sign, alone(b)), operate(name, productOf(a), productOf(b))),
        ),
      ),
  ]);
  const factors = [...squares, ...constraints]
    .filter(({ polynomial }) => polynomial.size <= 3)
    .slice(0, MOST_FACTORS);
  const pairs = factors.flatMap((left, i) =>
    factors.slice(i).flatMap((right): Constraint[] => {
      const both = times(left, right);
      return [...both.polynomial.keys()].every((m) => m.length <= 1 || model.has(m)) ? [both] : [];
    }),
  );
  return [...squares, ...pairs];
}
