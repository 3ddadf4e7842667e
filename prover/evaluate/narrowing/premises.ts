/**
 * Inputs that meet sparse premises. A random tree is hardly ever a valid AVL tree. So narrowing starts from a seed,
 * which is a random node over parts of earlier solutions, and changes just what makes the premise false: it corrects
 * a height here and prunes a branch there. The solutions thus grow from the bottom up.
 */
import { and, conjuncts, not } from '../../trusted/logic/formulas.ts';
import { lambda, type Term } from '../../trusted/logic/terms.ts';
import type { Type } from '../../trusted/logic/types.ts';
import { type Inputs, type Random, seeded } from '../inputs.ts';
import type { Thunk } from '../lazy/values.ts';
import { keyOf, partsOf, type Value, withParts } from '../values.ts';
import { Narrower, type Setting } from './narrower.ts';

/** Values for the variables of a premise, in their order. */
export type Solution = readonly Value[];

/** The lists and trees within earlier solutions, by type and then by key. */
type Parts = Map<Type, Map<string, Value>>;

const MOST_SOLUTIONS = 40;
/** In function calls: the effort for one premise, for its next solution, and for one seed. */
const EFFORT = { premise: 10_000, next: 2000, seed: 300 };
/** How much deeper a solution may be than its seed, and how many constraints there may be on one number. */
const [GROWTH, CONSTRAINTS] = [2, 30];
/** In nodes. */
const LARGEST_PART = 10;

export class PremiseSolver {
  readonly #inputs: Inputs;
  readonly #narrower: Narrower;
  readonly #solutions = new Map<Term, readonly Solution[]>();

  constructor(setting: Setting) {
    this.#inputs = setting.inputs;
    // Another seed costs less than a call of the arithmetic solver.
    this.#narrower = new Narrower(setting, { solvesArithmetic: false });
    this.#narrower.holes.limit = GROWTH;
    this.#narrower.numbers.limit = CONSTRAINTS;
  }

  /** In function calls, so far. */
  get effort(): number {
    return this.#narrower.effort;
  }

  /** Premises that differ only in the names of their variables are solved once. */
  solutions(premise: Term): readonly Solution[] {
    const key = lambda(premise.variables, premise);
    const solutions = this.#solutions.get(key) ?? this.#solve(premise);
    this.#solutions.set(key, solutions);
    return solutions;
  }

  /**
   * For each list or tree among several variables, values that meet its invariant: the conjuncts that are about it
   * alone. In `valid l ∧ valid r ∧ height l = height r + 2`, both variables get valid trees.
   */
  invariantSolutions(premise: Term): readonly (readonly Value[])[] {
    return premise.variables.map((v, _, all) => {
      const own = conjuncts(premise).filter(({ variables }) => variables.length === 1 && variables[0] === v);
      const isData = this.#inputs.isDirectlyRecursive(this.#inputs.concrete(v.type));
      return all.length > 1 && own.length > 0 && isData
        ? this.solutions(and(own)).map(([value]) => value)
        : [];
    });
  }

  #solve(premise: Term): readonly Solution[] {
    const [narrower, inputs, random] = [this.#narrower, this.#inputs, seeded(0)];
    const types = premise.variables.map(({ type }) => inputs.concrete(type));
    const parts: Parts = new Map();
    for (const [i, values] of this.invariantSolutions(premise).entries())
      for (const value of values) this.#collect(parts, types[i], value);
    const denial = narrower.compile(not(premise), premise.variables);
    const found = new Map<string, Solution>();
    const end = narrower.effort + EFFORT.premise;
    let giveUp = narrower.effort + EFFORT.next;
    while (found.size < MOST_SOLUTIONS && narrower.effort < Math.min(end, giveUp)) {
      const spread = 3 + random(12);
      const fill = (type: Type): Value => inputs.random(type, 0, spread, random);
      const holes = types.map((type) =>
        narrower.holes.create(type, { value: this.#seed(type, parts, spread, random), fill }),
      );
      const outcome = this.#falsify(denial(holes));
      const values = outcome === 'found' ? holes.map((hole) => hole.value()) : undefined;
      narrower.trail.restart();
      if (outcome === 'impossible') break;
      const key = values?.map(keyOf).join() ?? '';
      if (!values || found.has(key)) continue;
      found.set(key, values);
      giveUp = narrower.effort + EFFORT.next;
      for (const [i, value] of values.entries()) this.#collect(parts, types[i], value);
    }
    narrower.sharing.clear();
    return [...found.values()];
  }

  #collect(parts: Parts, type: Type, value: Value): void {
    if (!this.#inputs.isDirectlyRecursive(type)) return;
    const types = this.#inputs.partTypes(type, value);
    for (const [i, field] of partsOf(value).entries())
      if (types[i] === type) this.#collect(parts, type, field);
    if (this.#inputs.nodes(type, value) <= LARGEST_PART)
      parts.set(type, (parts.get(type) ?? new Map<string, Value>()).set(keyOf(value), value));
  }

  #seed(type: Type, parts: Parts, spread: number, random: Random): Value {
    const value = this.#inputs.random(type, 1 + random(3), spread, random);
    const known = [...(parts.get(type)?.values() ?? [])];
    if (known.length === 0) return value;
    const part = (): Value => known[random(known.length)];
    if (random(6) === 0) return part();
    // Many invariants ask for children that are alike.
    const twin = random(3) === 0 ? part() : undefined;
    const types = this.#inputs.partTypes(type, value);
    return withParts(
      value,
      partsOf(value).map((field, i) => (types[i] === type ? (twin ?? part()) : field)),
    );
  }

  /** `impossible` means that no input makes the formula false, whatever the seed. */
  #falsify(formula: Thunk): 'found' | 'bounded' | 'impossible' {
    const narrower = this.#narrower;
    for (const end = narrower.effort + EFFORT.seed; narrower.effort < end;) {
      const result = narrower.evaluate(formula, 2 * EFFORT.seed);
      if (result === 'false') return 'found';
      const outcome = narrower.trail.resolve(result === 'crash' ? narrower.trail.literals : result);
      if (outcome !== 'changed') return outcome;
    }
    return 'bounded';
  }
}
