/** Fourier-Motzkin elimination over the integers, with each monomial as an unknown. */
import { type Bound, type Monomial, type Polynomial, polynomials } from '../trusted/kernel/index.ts';

/** Counts the steps of a computation. It may stop the computation by throwing. */
export interface StepCounter {
  spend(steps: number): void;
}

const { isNegative, scalar, sum, tightened, UNIT } = polynomials;

/** `polynomial ≥ 0`, and why. */
export interface Constraint {
  readonly polynomial: Polynomial;
  readonly bound: Bound;
}

export type Model = ReadonlyMap<Monomial, bigint>;

export type Elimination =
  | { readonly kind: 'absurd'; readonly bound: Bound }
  | { readonly kind: 'solved'; readonly model: Model }
  /** The unknown is caught between two neighbouring integers, the lower of which is `floor`. */
  | { readonly kind: 'gap'; readonly unknown: Monomial; readonly floor: bigint }
  | { readonly kind: 'overgrown' };

/** What one elimination calls its monomials and its directions. */
interface Names {
  readonly numbers: Map<Monomial, number>;
  readonly directions: Map<Polynomial, readonly string[]>;
}

const MOST_CONSTRAINTS = 300;

export function evaluate(polynomial: Polynomial, model: Model): bigint {
  let total = 0n;
  for (const [m, coefficient] of polynomial)
    total += m === UNIT ? coefficient : coefficient * (model.get(m) ?? 0n);
  return total;
}

export function eliminate(given: readonly Constraint[], effort: StepCounter): Elimination {
  const names: Names = { numbers: new Map(), directions: new Map() };
  const stages: (readonly [Monomial, readonly Constraint[]])[] = [];
  let current = given;
  for (;;) {
    effort.spend(1 + (current.length >> 1));
    const absurd = current.find(({ polynomial }) => isNegative(polynomial));
    if (absurd) return { kind: 'absurd', bound: absurd.bound };
    const tightest = byDirection(current, names);
    if (tightest.size > MOST_CONSTRAINTS) return { kind: 'overgrown' };
    const choice = choose(tightest, names);
    if (!choice) break;
    const { unknown, equation } = choice;
    const all = [...tightest.values()];
    const coefficient = ({ polynomial }: Constraint): bigint => polynomial.get(unknown) ?? 0n;
    const [lower, upper] = [all.filter((c) => coefficient(c) > 0n), all.filter((c) => coefficient(c) < 0n)];
    stages.push([unknown, [...lower, ...upper]]);
    const next = all.filter((c) => coefficient(c) === 0n);
    for (const left of lower) {
      for (const right of upper) {
        // Given an equation, it is enough to substitute it.
        if (equation && !equation.includes(left) && !equation.includes(right)) continue;
        const [m, n] = [-coefficient(right), coefficient(left)];
        const polynomial = tightened(sum(sum(scalar(0n), m, left.polynomial), n, right.polynomial));
        const factors = [String(m), String(n)] as const;
        next.push({ polynomial, bound: { kind: 'sum', factors, left: left.bound, right: right.bound } });
      }
    }
    current = next;
  }
  return backSubstitute(stages.reverse());
}

/** Keys for a polynomial without its constant, and for the negation of that. Most constraints outlast many stages. */
function directionsOf(polynomial: Polynomial, names: Names): readonly string[] {
  const { numbers, directions } = names;
  const known = directions.get(polynomial);
  if (known) return known;
  const parts: (readonly [number, bigint])[] = [];
  for (const [m, coefficient] of polynomial) {
    if (m === UNIT) continue;
    if (!numbers.has(m)) numbers.set(m, numbers.size);
    parts.push([numbers.get(m) as number, coefficient]);
  }
  const keys = ['', ''];
  for (const [number, coefficient] of parts.sort(([a], [b]) => a - b)) {
    keys[0] += `${number}:${coefficient},`;
    keys[1] += `${number}:${-coefficient},`;
  }
  directions.set(polynomial, keys);
  return keys;
}

/** Of the constraints that differ only in their constants, the strongest. */
function byDirection(constraints: readonly Constraint[], names: Names): Map<string, Constraint> {
  const tightest = new Map<string, Constraint>();
  for (const constraint of constraints) {
    const key = directionsOf(constraint.polynomial, names)[0];
    const rival = tightest.get(key);
    if (key && (!rival || constantOf(constraint) < constantOf(rival))) tightest.set(key, constraint);
  }
  return tightest;
}

export function constantOf({ polynomial }: Constraint): bigint {
  return polynomial.get(UNIT) ?? 0n;
}

/** The unknown whose elimination loses no integer information, or else makes the fewest new constraints. */
function choose(
  tightest: ReadonlyMap<string, Constraint>,
  names: Names,
): { readonly unknown: Monomial; readonly equation?: readonly Constraint[] } | undefined {
  const tallies = new Map<
    Monomial,
    { lower: number; upper: number; steepLower: boolean; steepUpper: boolean }
  >();
  for (const constraint of tightest.values()) {
    const opposite = tightest.get(directionsOf(constraint.polynomial, names)[1]);
    const isEquation = opposite && constantOf(opposite) + constantOf(constraint) <= 0n;
    for (const [unknown, coefficient] of constraint.polynomial) {
      if (unknown === UNIT) continue;
      if (isEquation && coefficient === 1n) return { unknown, equation: [constraint, opposite] };
      const tally = tallies.get(unknown) ?? { lower: 0, upper: 0, steepLower: false, steepUpper: false };
      tally[coefficient > 0n ? 'lower' : 'upper']++;
      tally.steepLower ||= coefficient > 1n;
      tally.steepUpper ||= coefficient < -1n;
      tallies.set(unknown, tally);
    }
  }
  const costs = [...tallies].map(([unknown, { lower, upper, steepLower, steepUpper }]) => {
    return { unknown, cost: lower * upper + (steepLower && steepUpper ? 1000 : 0) };
  });
  return costs.sort((a, b) => a.cost - b.cost)[0];
}

/** Gives each unknown the value nearest to zero that its constraints allow. */
function backSubstitute(stages: readonly (readonly [Monomial, readonly Constraint[]])[]): Elimination {
  const model = new Map<Monomial, bigint>();
  for (const [unknown, constraints] of stages) {
    let [least, greatest]: (bigint | undefined)[] = [];
    for (const { polynomial } of constraints) {
      const [coefficient, rest] = [polynomial.get(unknown) as bigint, evaluate(polynomial, model)];
      const limit = coefficient > 0n ? -floorDivide(rest, coefficient) : floorDivide(rest, -coefficient);
      if (coefficient > 0n && (least === undefined || limit > least)) least = limit;
      if (coefficient < 0n && (greatest === undefined || limit < greatest)) greatest = limit;
    }
    if (least !== undefined && greatest !== undefined && least > greatest)
      return { kind: 'gap', unknown, floor: greatest };
    model.set(
      unknown,
      least !== undefined && least > 0n ? least : greatest !== undefined && greatest < 0n ? greatest : 0n,
    );
  }
  return { kind: 'solved', model };
}

export function floorDivide(a: bigint, positive: bigint): bigint {
  return a / positive - (a % positive < 0n ? 1n : 0n);
}
