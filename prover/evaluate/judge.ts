/**
 * Runs a property on one input after another. The outcome is that of lazy evaluation, but strict code is faster, and
 * so is tried first.
 */
import type { Term, Variable } from '../trusted/logic/terms.ts';
import type { Compiled } from './evaluator.ts';
import type { Tester } from './tester.ts';
import { Halt, type Value } from './values.ts';

const STRICT_FUEL = 200_000;
/** A lazy call takes several times as long as a strict one. */
const LAZY_FUEL = 50_000;
/** For a formula that needs a search. Many searches use up whatever they get, so the fuel starts low and grows. */
const SEARCH_FUEL = { first: 4_000, perInput: 1_000, most: 40_000 };
/** Lazy code goes first once it has finished where strict code ran out of fuel: on 4 inputs, and on 1 in 50. */
const [RESCUES, RARITY] = [4, 50];

export class Judge {
  readonly #tester: Tester;
  readonly #variables: readonly Variable[];
  readonly #formula: Term;
  readonly #strict: Compiled;
  /** Whether the formula needs a search. Its code is then lazy already. */
  readonly #searches: boolean;
  #lazy: Compiled | undefined;
  #inputs = 0;
  #rescues = 0;

  constructor(tester: Tester, variables: readonly Variable[], formula: Term) {
    this.#tester = tester;
    this.#variables = variables;
    this.#formula = formula;
    this.#searches = tester.evaluator.needsSearch(formula);
    this.#strict = tester.evaluator.compile(formula, variables);
  }

  /** The values are those of the variables, and then of the free constants. */
  outcome(values: readonly Value[]): Value | Halt {
    this.#tester.choose(values.slice(this.#variables.length));
    if (this.#searches) {
      const { first, perInput, most } = SEARCH_FUEL;
      const fuel = values.length === 0 ? most : Math.min(most, first + perInput * this.#inputs++);
      return this.#tester.evaluator.estimate(this.#strict, values, fuel);
    }
    if (this.#rescues >= RESCUES && this.#rescues * RARITY >= this.#inputs) {
      const lazy = this.#lazily(values);
      const strict = lazy === Halt.EXHAUSTED ? this.#strictly(values) : lazy;
      return strict instanceof Halt ? lazy : strict;
    }
    this.#inputs++;
    const strict = this.#strictly(values);
    if (!(strict instanceof Halt)) return strict;
    const lazy = this.#lazily(values);
    if (strict === Halt.EXHAUSTED && lazy !== Halt.EXHAUSTED) this.#rescues++;
    return lazy;
  }

  #strictly(values: readonly Value[]): Value | Halt {
    return this.#tester.evaluator.run(this.#strict, values, STRICT_FUEL);
  }

  #lazily(values: readonly Value[]): Value | Halt {
    const { evaluator } = this.#tester;
    this.#lazy ??= evaluator.compileLazily(this.#formula, this.#variables);
    return evaluator.run(this.#lazy, values, LAZY_FUEL);
  }
}
