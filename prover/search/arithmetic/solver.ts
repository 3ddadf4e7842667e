/**
 * Decides constraints on integers. It solves what is certain, and then takes up whatever the solution gets wrong:
 * a sort's range, a choice between alternatives, a product, or a value that is not whole.
 */
import {
  type Alternatives,
  alternativesOf,
  type Monomial,
  type Polynomial,
  polynomials,
  type Refutation,
  type Source,
  type Symbols,
} from '../../kernel/index.ts';
import { comparison } from '../../logic/formulas.ts';
import { apply, argsOf, headName, literal, subterms, type Term } from '../../logic/terms.ts';
import { INTEGER } from '../../logic/types.ts';
import { sourcesOf } from '../citations.ts';
import type { Effort } from '../effort.ts';
import { type Constraint, eliminate, evaluate, type Model } from './elimination.ts';
import { commonFactors, multiplesOf } from './multiples.ts';
import {
  alone,
  boundOn,
  equationsIn,
  keyOf,
  products,
  substitutions,
  times,
  trueValue,
} from './nonlinear.ts';
import { isNatural } from './ring.ts';
import { written } from './terms.ts';

const { monomial, product, tightened, UNIT, valueOf } = polynomials;

/** A model may be wrong about products of unknowns. */
export type Solution =
  | { readonly kind: 'refuted'; readonly refutation: Refutation }
  | { readonly kind: 'solved'; readonly model: Model }
  | { readonly kind: 'undecided' };

interface Choice {
  readonly source: Source;
  readonly alternatives: Alternatives;
  readonly atoms: readonly Term[];
}

interface State {
  readonly constraints: readonly Constraint[];
  readonly open: readonly Choice[];
  readonly splits: number;
  /** The comparisons that have been split on for the sake of a product. */
  readonly compared: readonly Term[];
  /** The equations that have been multiplied, each with its factor. */
  readonly substituted: readonly string[];
  /** How many constraints there were when products were last taken. */
  readonly multiplied: number;
}

const MOST_NODES = 150;
const MOST_SPLITS = 10;
/** Values of a factor are tried only so long as there have been fewer splits. */
const MOST_GUESSES = 6;
const MOST_SUBSTITUTIONS = 12;

export class Solver {
  readonly #symbols: Symbols;
  readonly #effort: Effort;
  readonly #choices = new Map<Term, Partial<Record<Source['as'], Choice | null>>>();
  readonly #atoms = new Map<Term, readonly Term[]>();
  #nodes = 0;

  constructor(symbols: Symbols, effort: Effort) {
    this.#symbols = symbols;
    this.#effort = effort;
  }

  /** Whether a formula is a constraint on integers. */
  understands(formula: Term): boolean {
    return this.#choice({ as: 'hypothesis', term: formula }) !== undefined;
  }

  /** The atoms of a formula, with those that their meanings bring in. */
  atomsOf(formula: Term): readonly Term[] {
    const atoms = this.#atoms.get(formula) ?? [...this.#closure([{ as: 'split', term: formula }]).atoms];
    this.#atoms.set(formula, atoms);
    return atoms;
  }

  /** Looks for integers that satisfy the hypotheses and falsify the goal. */
  solve(hypotheses: readonly Term[], goal?: Term): Solution {
    const sources = hypotheses.map((term): Source => ({ as: 'hypothesis', term }));
    const { choices } = this.#closure(goal ? [{ as: 'goal', term: goal }, ...sources] : sources);
    // A range is seldom what matters, and its large numbers are best left out until it does.
    const isCertain = ({ source, alternatives }: Choice): boolean =>
      alternatives.length === 1 && source.as !== 'least' && source.as !== 'greatest';
    const constraints = choices.filter(isCertain).flatMap((choice) => constraintsOf(choice, 0));
    this.#nodes = 0;
    return this.#search({
      constraints,
      open: choices.filter((c) => !isCertain(c)),
      splits: 0,
      compared: [],
      substituted: [],
      multiplied: 0,
    });
  }

  #choice(source: Source): Choice | undefined {
    let known = this.#choices.get(source.term);
    if (!known) this.#choices.set(source.term, (known = {}));
    if (known[source.as] === undefined) {
      const alternatives = alternativesOf(this.#symbols, source);
      const monomials = alternatives?.flat().flatMap((polynomial) => [...polynomial.keys()]) ?? [];
      known[source.as] = alternatives
        ? { source, alternatives, atoms: [...new Set(monomials.flat())] }
        : null;
    }
    return known[source.as] ?? undefined;
  }

  #closure(sources: readonly Source[]): {
    readonly choices: readonly Choice[];
    readonly atoms: ReadonlySet<Term>;
  } {
    const choices = sources.flatMap((source) => this.#choice(source) ?? []);
    const atoms = new Set<Term>();
    for (const choice of choices) {
      for (const term of choice.atoms) {
        if (atoms.has(term)) continue;
        atoms.add(term);
        for (const as of ['least', 'greatest', 'operation'] as const) {
          const meaning = this.#choice({ as, term });
          if (meaning) choices.push(meaning);
        }
      }
    }
    return { choices, atoms };
  }

  #search(state: State): Solution {
    const result = ++this.#nodes > MOST_NODES ? undefined : eliminate(state.constraints, this.#effort);
    if (!result || result.kind === 'overgrown') return { kind: 'undecided' };
    if (result.kind === 'absurd') return { kind: 'refuted', refutation: result };
    if (result.kind === 'gap') return this.#split(state, this.#atMost(alone(result.unknown), result.floor));

    const { model } = result;
    for (const value of [evaluate, trueValue]) {
      const holds = (constraints: readonly Polynomial[]): boolean =>
        constraints.every((p) => value(p, model) >= 0n);
      const broken = state.open.filter(({ alternatives }) => !alternatives.some(holds));
      const [choice] = broken.sort((a, b) => a.alternatives.length - b.alternatives.length);
      if (choice) return this.#branch(state, choice);
    }
    if (state.constraints.every(({ polynomial }) => trueValue(polynomial, model) >= 0n)) return result;
    return this.#refine(state, model) ?? result;
  }

  /** The model gets a product wrong. */
  #refine(state: State, partial: Model): Solution | undefined {
    const division = state.open.find(
      ({ source, alternatives }) =>
        source.as === 'operation' && headName(source.term) === 'modulo' && alternatives.length > 1,
    );
    if (division) return this.#branch(state, division);
    const unknowns = state.constraints.flatMap(({ polynomial }) =>
      [...polynomial.keys()].filter((m) => m !== UNIT),
    );
    const model = new Map(unknowns.map((m) => [m, partial.get(m) ?? 0n]));
    const factors = new Set(unknowns.filter(({ length }) => length > 1).flat());
    const signs = state.open.filter(
      ({ source }) =>
        source.as === 'least' && factors.has(source.term) && isNatural(this.#symbols, source.term.type),
    );
    const signed = {
      ...state,
      open: state.open.filter((choice) => !signs.includes(choice)),
      constraints: [...state.constraints, ...signs.flatMap((choice) => constraintsOf(choice, 0))],
    };
    return this.#substitute(signed, model) ?? this.#divide(signed, model) ?? this.#multiply(signed, model);
  }

  /** Multiplies equations by what their unknowns are multiplied by. That takes a bound on the factor, of either kind. */
  #substitute(state: State, model: Model): Solution | undefined {
    const [constraints, substituted] = [[...state.constraints], [...state.substituted]];
    for (const [equation, factor] of substitutions(equationsIn(constraints), model)) {
      const key = `${keyOf(equation[0].polynomial)} × ${keyOf(alone(factor))}`;
      if (substituted.includes(key) || substituted.length === MOST_SUBSTITUTIONS) continue;
      const bound = boundOn(alone(factor), constraints);
      if (!bound) return this.#compare({ ...state, constraints, substituted }, alone(factor), [-1n]);
      substituted.push(key);
      constraints.push(...equation.map((half) => times(half, bound)));
    }
    return substituted.length > state.substituted.length
      ? this.#search({ ...state, constraints, substituted })
      : undefined;
  }

  #divide(state: State, model: Model): Solution | undefined {
    const remainders = [...model.keys()].filter((m) => m.length === 1 && headName(m[0]) === 'modulo');
    const equations = equationsIn(state.constraints).map(([{ polynomial }]) => polynomial);
    const divisorOf = ([remainder]: Monomial): Term => argsOf(remainder)[1];
    for (const term of new Set([...remainders.map(divisorOf), ...commonFactors(equations)])) {
      const divisor = valueOf(this.#symbols, term);
      const own = new Set(remainders.filter((each) => divisorOf(each) === term));
      const sign = boundOn(divisor, state.constraints);
      if (!sign) continue;
      for (const multiple of multiplesOf(divisor, equations, own)) {
        const value = evaluate(multiple, model);
        if (evaluate(product(divisor, multiple), model) === evaluate(divisor, model) * value) continue;
        const floors = value > 0n ? [0n, 1n] : value < 0n ? [-1n, -2n] : [-1n, 0n];
        const solution = this.#compare(state, multiple, floors, sign);
        if (solution) return solution;
      }
    }
    return undefined;
  }

  /** Takes products of the constraints, and then cases of an atom: by its sign, and around its value. */
  #multiply(state: State, model: Model): Solution | undefined {
    if (state.multiplied < state.constraints.length) {
      const constraints = [...state.constraints, ...products(state.constraints, model)];
      return this.#search({ ...state, constraints, multiplied: constraints.length });
    }
    const [wrong = UNIT] = [...model].find(([m, value]) => value !== trueValue(alone(m), model)) ?? [];
    const uses = (atom: Term): number => state.compared.filter((term) => subterms(term).has(atom)).length;
    const atoms = wrong.toSorted((a, b) => uses(a) - uses(b));
    const signs = atoms
      .filter(({ type }) => !isNatural(this.#symbols, type))
      .map((atom) => [atom, [-1n]] as const);
    const guesses = atoms.map((atom) => {
      const value = model.get(monomial([atom])) ?? 0n;
      return [atom, [value, value - 1n]] as const;
    });
    for (const [atom, floors] of [...signs, ...(state.splits < MOST_GUESSES ? guesses : [])]) {
      const solution = this.#compare(state, polynomials.atom(atom), floors);
      if (solution) return solution;
    }
    return undefined;
  }

  /** Splits at the first of these numbers that is new. Each case is multiplied by `factor` too. */
  #compare(
    state: State,
    polynomial: Polynomial,
    floors: readonly bigint[],
    factor?: Constraint,
  ): Solution | undefined {
    const term = floors
      .map((floor) => this.#atMost(polynomial, floor))
      .find((each) => !state.compared.includes(each));
    return term && this.#split({ ...state, compared: [...state.compared, term] }, term, factor);
  }

  #atMost(polynomial: Polynomial, floor: bigint): Term {
    const left = written(this.#symbols, polynomial, INTEGER, (a, b) => a.id - b.id);
    return apply(comparison('atMost', INTEGER), [left, literal(floor, INTEGER)]);
  }

  #split(state: State, term: Term, factor?: Constraint): Solution {
    if (state.splits === MOST_SPLITS) return { kind: 'undecided' };
    const choice = this.#choice({ as: 'split', term }) as Choice;
    return this.#branch({ ...state, splits: state.splits + 1 }, choice, factor);
  }

  #branch(state: State, choice: Choice, factor?: Constraint): Solution {
    const { source, alternatives } = choice;
    const open = state.open.filter((other) => other !== choice);
    const branches: Refutation[] = [];
    for (const i of alternatives.keys()) {
      const own = constraintsOf(choice, i);
      const multiplied = factor ? own.map((each) => times(each, factor)) : [];
      const solution = this.#search({
        ...state,
        open,
        constraints: [...state.constraints, ...own, ...multiplied],
      });
      if (
        solution.kind !== 'refuted' ||
        alternatives.length === 1 ||
        !sourcesOf(solution.refutation).has(source)
      )
        return solution;
      branches.push(solution.refutation);
    }
    return { kind: 'refuted', refutation: { kind: 'cases', source, branches } };
  }
}

function constraintsOf({ source, alternatives }: Choice, alternative: number): readonly Constraint[] {
  return alternatives[alternative].map((polynomial, index) => {
    return { polynomial: tightened(polynomial), bound: { kind: 'given', source, index } };
  });
}
