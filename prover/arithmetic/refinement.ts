/** What to try next when a solution of the linear constraints gets a product wrong. */
import { type Monomial, type Polynomial, polynomials, type Symbols } from '../trusted/kernel/index.ts';
import { argsOf, headName, subterms, type Term } from '../trusted/logic/terms.ts';
import { type Constraint, evaluate, type Model } from './elimination.ts';
import { commonFactors, multiplesOf } from './multiples.ts';
import {
  alone,
  boundOn,
  equationsIn,
  factorsOf,
  keyOf,
  products,
  substitutions,
  times,
  trueValue,
} from './nonlinear.ts';
import { atMost, isNatural, operate } from './terms.ts';

const { monomial, product, UNIT, valueOf } = polynomials;

/** The constraints of one case, and what has been tried on the way to it. */
export interface Refined {
  readonly constraints: readonly Constraint[];
  /** The comparisons that have been split on. */
  readonly compared: readonly Term[];
  /** The equations that have been multiplied, each with its factor. */
  readonly substituted: readonly string[];
  /** How many constraints there were when products were last taken. */
  readonly multiplied: number;
}

export interface Step {
  readonly next: Refined;
  /** A comparison to split on. Each of its cases is to be multiplied by `factor` too. */
  readonly split?: Term;
  readonly factor?: Constraint;
  /** A remainder whose meaning is to be added. */
  readonly division?: Term;
}

const FEW_ATOMS = 3;
const MOST_RESIDUES = 8n;
const MOST_SUBSTITUTIONS = 12;
/** Values of a factor are tried only so long as there have been fewer comparisons. */
const MOST_GUESSES = 6;

export class Refinement {
  readonly #symbols: Symbols;
  readonly #state: Refined;
  readonly #model: Model;

  /** The model has a value for each unknown of the constraints. */
  constructor(symbols: Symbols, state: Refined, model: Model) {
    this.#symbols = symbols;
    this.#state = state;
    this.#model = model;
  }

  step(): Step | undefined {
    const monomials = [...this.#model.keys()];
    // Elsewhere the costly steps use up the effort that an induction or a lemma would have needed.
    if (new Set(monomials.flat()).size > FEW_ATOMS && !monomials.some((m) => this.#dividesProduct(m)))
      return this.#multiply() ?? this.#guess(false);
    return this.#residues() ?? this.#substitute() ?? this.#divide() ?? this.#multiply() ?? this.#guess(true);
  }

  /** Whether it is a product with the result of a division, or the remainder of one that a product is part of. */
  #dividesProduct(m: Monomial): boolean {
    if (m.length > 1) return m.some((atom) => ['divide', 'modulo'].includes(headName(atom) as string));
    return headName(m[0]) === 'modulo' && this.#factorsIn(argsOf(m[0])[0]).length > 0;
  }

  #factorsIn(term: Term): readonly Term[] {
    return [...factorsOf(valueOf(this.#symbols, term).keys())];
  }

  /** The remainder of a product by a small number follows from those of its factors, which have few cases. */
  #residues(): Step | undefined {
    const model = this.#model;
    for (const [remainder, other] of model.keys()) {
      const [dividend, divisor] = !other && headName(remainder) === 'modulo' ? argsOf(remainder) : [];
      if (divisor?.kind !== 'literal' || divisor.value < 2n || divisor.value > MOST_RESIDUES) continue;
      for (const factor of this.#factorsIn(dividend).filter(({ type }) => type === divisor.type)) {
        const residue = operate('modulo', factor, divisor);
        const value = model.get(monomial([residue]));
        if (value === undefined) return { next: this.#state, division: residue };
        const floors = [value, value - 1n].filter((floor) => floor >= 0n && floor < divisor.value - 1n);
        const step = this.#compare(polynomials.atom(residue), floors);
        if (step) return step;
      }
    }
    return undefined;
  }

  /** Multiplies equations by what their unknowns are multiplied by. That takes a bound on the factor, of either kind. */
  #substitute(): Step | undefined {
    const state = this.#state;
    const next = { ...state, constraints: [...state.constraints], substituted: [...state.substituted] };
    for (const [equation, factor] of substitutions(equationsIn(state.constraints), this.#model)) {
      const key = `${keyOf(equation[0].polynomial)} × ${keyOf(alone(factor))}`;
      if (next.substituted.includes(key) || next.substituted.length === MOST_SUBSTITUTIONS) continue;
      const bound = boundOn(alone(factor), state.constraints);
      if (!bound) return this.#compare(alone(factor), [-1n], next);
      next.substituted.push(key);
      next.constraints.push(...equation.map((half) => times(half, bound)));
    }
    return next.substituted.length > state.substituted.length ? { next } : undefined;
  }

  /** Takes cases of what a divisor, or a common factor, is multiplied by. */
  #divide(): Step | undefined {
    const [{ constraints }, model] = [this.#state, this.#model];
    const remainders = [...model.keys()].filter((m) => m.length === 1 && headName(m[0]) === 'modulo');
    const equations = equationsIn(constraints).map(([{ polynomial }]) => polynomial);
    const divisorOf = ([remainder]: Monomial): Term => argsOf(remainder)[1];
    for (const term of new Set([...remainders.map(divisorOf), ...commonFactors(equations)])) {
      const divisor = valueOf(this.#symbols, term);
      const own = new Set(remainders.filter((each) => divisorOf(each) === term));
      const factor = boundOn(divisor, constraints);
      for (const multiple of factor ? multiplesOf(divisor, equations, own) : []) {
        const value = evaluate(multiple, model);
        if (evaluate(product(divisor, multiple), model) === evaluate(divisor, model) * value) continue;
        const step = this.#compare(multiple, value > 0n ? [0n, 1n] : value < 0n ? [-1n, -2n] : [-1n, 0n]);
        if (step) return { ...step, factor };
      }
    }
    return undefined;
  }

  #multiply(): Step | undefined {
    const state = this.#state;
    if (state.multiplied === state.constraints.length) return undefined;
    const constraints = [...state.constraints, ...products(state.constraints, this.#model)];
    return { next: { ...state, constraints, multiplied: constraints.length } };
  }

  /** Takes cases of an atom of a wrong product: by its sign, and then perhaps around its value. */
  #guess(byValue: boolean): Step | undefined {
    const [{ compared }, model] = [this.#state, this.#model];
    const [wrong = UNIT] = [...model].find(([m, value]) => value !== trueValue(alone(m), model)) ?? [];
    const uses = (atom: Term): number => compared.filter((term) => subterms(term).has(atom)).length;
    const atoms = wrong.toSorted((a, b) => uses(a) - uses(b));
    const signs = atoms
      .filter(({ type }) => !isNatural(this.#symbols, type))
      .map((atom) => [atom, [-1n]] as const);
    const values = (byValue && compared.length < MOST_GUESSES ? atoms : []).map((atom) => {
      const value = model.get(monomial([atom])) ?? 0n;
      return [atom, [value, value - 1n]] as const;
    });
    return [...signs, ...values]
      .map(([atom, floors]) => this.#compare(polynomials.atom(atom), floors))
      .find(Boolean);
  }

  /** A split at the first of these numbers that is new. */
  #compare(polynomial: Polynomial, floors: readonly bigint[], state = this.#state): Step | undefined {
    const split = floors
      .map((floor) => atMost(this.#symbols, polynomial, floor))
      .find((each) => !state.compared.includes(each));
    return split && { next: { ...state, compared: [...state.compared, split] }, split };
  }
}
