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
import { apply, literal, type Term } from '../../logic/terms.ts';
import { INTEGER } from '../../logic/types.ts';
import { sourcesOf } from '../citations.ts';
import type { Effort } from '../effort.ts';
import { type Constraint, eliminate, evaluate, type Model } from './elimination.ts';
import { converted, operate } from './terms.ts';

const { monomial, product, tightened, UNIT } = polynomials;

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
  /** The atoms whose signs have been split on, and how many constraints there were when products were last taken. */
  readonly signed: readonly Term[];
  readonly multiplied: number;
}

const MOST_NODES = 150;
const MOST_SPLITS = 10;
const MOST_FACTORS = 16;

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
      signed: [],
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
    if (result.kind === 'gap') return this.#split(state, result.unknown, result.floor);

    const { model } = result;
    const holds = (constraints: readonly Polynomial[]): boolean =>
      constraints.every((p) => evaluate(p, model) >= 0n);
    const broken = state.open.filter(({ alternatives }) => !alternatives.some(holds));
    const [choice] = broken.sort((a, b) => a.alternatives.length - b.alternatives.length);
    if (choice) return this.#branch(state, choice);

    const valueOf = (atom: Term): bigint => model.get(monomial([atom])) ?? 0n;
    const wrong = [...model].find(
      ([m, value]) => value !== m.reduce((total, atom) => total * valueOf(atom), 1n),
    );
    if (!wrong) return result;
    if (state.multiplied < state.constraints.length) {
      const constraints = [...state.constraints, ...products(state.constraints, model)];
      return this.#search({ ...state, constraints, multiplied: constraints.length });
    }
    const unsigned = wrong[0].find((atom) => !state.signed.includes(atom));
    return unsigned
      ? this.#split({ ...state, signed: [...state.signed, unsigned] }, [unsigned], -1n)
      : result;
  }

  #split(state: State, unknown: Monomial, floor: bigint): Solution {
    if (state.splits === MOST_SPLITS) return { kind: 'undecided' };
    const term = apply(comparison('atMost', INTEGER), [productOf(unknown), literal(floor, INTEGER)]);
    return this.#branch(
      { ...state, splits: state.splits + 1 },
      this.#choice({ as: 'split', term }) as Choice,
    );
  }

  #branch(state: State, choice: Choice): Solution {
    const { source, alternatives } = choice;
    const open = state.open.filter((other) => other !== choice);
    const branches: Refutation[] = [];
    for (const i of alternatives.keys()) {
      const solution = this.#search({
        ...state,
        open,
        constraints: [...state.constraints, ...constraintsOf(choice, i)],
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

function productOf(atoms: Monomial): Term {
  return atoms.map((atom) => converted(atom, INTEGER)).reduce((a, b) => operate('multiply', a, b));
}

/** The squares and the products of two constraints that say something about the monomials already there. */
function products(constraints: readonly Constraint[], model: Model): readonly Constraint[] {
  const squares = [...model.keys()].flatMap((m): Constraint[] => {
    const root = m.filter((_, i) => i % 2 === 0);
    if (m.length === 0 || monomial([...root, ...root]) !== m) return [];
    return [{ polynomial: new Map([[m, 1n]]), bound: { kind: 'square', term: productOf(root) } }];
  });
  const factors = [...squares, ...constraints]
    .filter(({ polynomial }) => polynomial.size <= 3)
    .slice(0, MOST_FACTORS);
  const pairs = factors.flatMap((left, i) =>
    factors.slice(i).flatMap((right): Constraint[] => {
      const polynomial = tightened(product(left.polynomial, right.polynomial));
      const relevant = [...polynomial.keys()].every((m) => m === UNIT || m.length === 1 || model.has(m));
      return relevant
        ? [{ polynomial, bound: { kind: 'product', left: left.bound, right: right.bound } }]
        : [];
    }),
  );
  return [...squares, ...pairs];
}
