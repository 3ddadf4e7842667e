/**
 * Decides constraints on integers. It solves what is certain, and then takes up whatever the solution gets wrong:
 * a sort's range, a choice between alternatives, a product, or a value that is not whole.
 */
import {
  type Alternatives,
  alternativesOf,
  type Polynomial,
  polynomials,
  type Refutation,
  type Source,
  type Symbols,
} from '../trusted/kernel/index.ts';
import { headName, type Term } from '../trusted/logic/terms.ts';
import { sourcesOf } from './sources.ts';
import { type Constraint, eliminate, evaluate, type Model, type StepCounter } from './elimination.ts';
import { alone, factorsOf, modelFrom, times, trueValue } from './nonlinear.ts';
import { type Refined, Refinement } from './refinement.ts';
import { atMost, isNatural } from './terms.ts';

const { tightened, UNIT } = polynomials;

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

interface State extends Refined {
  readonly open: readonly Choice[];
  readonly splits: number;
}

const MOST_NODES = 150;
const MOST_SPLITS = 10;
const PROBES = 24;
const SMALL_VALUES = [1n, 2n, 0n, 3n, 1n, -1n, 2n];

export class Solver {
  readonly #symbols: Symbols;
  readonly #effort: StepCounter;
  readonly #choices = new Map<Term, Partial<Record<Source['as'], Choice | null>>>();
  readonly #atoms = new Map<Term, readonly Term[]>();
  #nodes = 0;

  constructor(symbols: Symbols, effort: StepCounter) {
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
    if (result.kind === 'gap')
      return this.#split(state, atMost(this.#symbols, alone(result.unknown), result.floor));

    const { model } = result;
    const [choice] = brokenIn(state, (p) => evaluate(p, model));
    if (choice) return this.#branch(state, choice);
    return isSolution(state, model) ? result : (this.#probe(state) ?? this.#refine(state, model) ?? result);
  }

  /** Most constraints on products have a small solution, and it is quicker to meet one than to reason towards it. */
  #probe(state: State): Solution | undefined {
    const unknowns = state.constraints.flatMap(({ polynomial }) => [...polynomial.keys()].flat());
    const atoms = [...new Set([...unknowns, ...state.open.flatMap((choice) => choice.atoms)])];
    this.#effort.spend(1 + (state.constraints.length >> 1));
    for (let [probe, seed] = [0, 1]; probe < PROBES; probe++) {
      const model = modelFrom(this.#symbols, atoms, () => {
        seed = (seed * 48_271) % 0x7fff_ffff;
        return SMALL_VALUES[seed % SMALL_VALUES.length];
      });
      if (isSolution(state, model)) return { kind: 'solved', model };
    }
    return undefined;
  }

  /** The model gets a product wrong. First come the meanings of divisions, and the signs of natural factors. */
  #refine(state: State, partial: Model): Solution | undefined {
    const choice =
      brokenIn(state, (p) => trueValue(p, partial))[0] ??
      state.open.find(
        ({ source, alternatives }) =>
          source.as === 'operation' && headName(source.term) === 'modulo' && alternatives.length > 1,
      );
    if (choice) return this.#branch(state, choice);
    const unknowns = state.constraints.flatMap(({ polynomial }) =>
      [...polynomial.keys()].filter((m) => m !== UNIT),
    );
    const factors = factorsOf(unknowns);
    const signs = state.open.filter(
      ({ source }) =>
        source.as === 'least' && factors.has(source.term) && isNatural(this.#symbols, source.term.type),
    );
    const constraints = [...state.constraints, ...signs.flatMap((each) => constraintsOf(each, 0))];
    const model = new Map(unknowns.map((m) => [m, partial.get(m) ?? 0n]));
    const step = new Refinement(this.#symbols, { ...state, constraints }, model).step();
    if (!step) return undefined;
    const next = { ...state, ...step.next, open: state.open.filter((each) => !signs.includes(each)) };
    if (step.division)
      return this.#branch(next, this.#choice({ as: 'operation', term: step.division }) as Choice);
    return step.split ? this.#split(next, step.split, step.factor) : this.#search(next);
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

/** The open choices of which no alternative holds, the narrowest first. */
function brokenIn({ open }: State, valueOf: (polynomial: Polynomial) => bigint): readonly Choice[] {
  return open
    .filter(
      ({ alternatives }) => !alternatives.some((constraints) => constraints.every((p) => valueOf(p) >= 0n)),
    )
    .sort((a, b) => a.alternatives.length - b.alternatives.length);
}

function isSolution(state: State, model: Model): boolean {
  const valueOf = (polynomial: Polynomial): bigint => trueValue(polynomial, model);
  return (
    state.constraints.every(({ polynomial }) => valueOf(polynomial) >= 0n) &&
    brokenIn(state, valueOf).length === 0
  );
}

function constraintsOf({ source, alternatives }: Choice, alternative: number): readonly Constraint[] {
  return alternatives[alternative].map((polynomial, index) => {
    return { polynomial: tightened(polynomial), bound: { kind: 'given', source, index } };
  });
}
