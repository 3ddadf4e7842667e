/** Tests conjectures, so that no effort goes into proving false ones. */
import type { Meanings, Symbols } from '../trusted/kernel/index.ts';
import { equals, FALSE, forall, implies } from '../trusted/logic/formulas.ts';
import type { Constant, Term, Variable } from '../trusted/logic/terms.ts';
import type { Type, TypeSubstitution } from '../trusted/logic/types.ts';
import { type Compiled, Evaluator } from './evaluator.ts';
import { Inputs, seeded } from './inputs.ts';
import { PremiseSolver } from './narrowing/premises.ts';
import { FUEL, type Supply, Trials } from './trials.ts';
import { Halt, type Value } from './values.ts';

/**
 * `crashes`: false on no input, but some reach a missing case. `vacuous`: no input met the premises, not even with
 * the help of narrowing, so the test is no evidence for the conclusion.
 */
export type TestResult = 'holds' | 'false' | 'crashes' | 'vacuous';

/** Random testing stops once so many inputs for each variable have met the premises, or after so many in all. */
const ENOUGH = 60;
const TRIALS = 1000;
/** A test is given up once so many inputs have run out of fuel. */
const MOST_EXHAUSTED = 12;

const [CALLS_PER_STEP, NARROWED_CALLS_PER_STEP] = [500, 2];

export class Tester implements Supply {
  readonly symbols: Symbols;
  readonly meanings: Meanings;
  /** Unconstrained constants, to which every trial gives values as it does to variables. */
  readonly free: readonly Constant[];
  readonly evaluator: Evaluator;
  readonly inputs: Inputs;
  readonly #results = new Map<Term, TestResult>();
  readonly #columns = new Map<Type, Value[][]>();
  readonly #finiteColumns = new Map<Type, Value[][]>();
  #premiseSolver: PremiseSolver | undefined;

  constructor(symbols: Symbols, types: TypeSubstitution, meanings: Meanings, free: readonly Constant[]) {
    this.free = free;
    this.symbols = symbols;
    this.meanings = meanings;
    this.inputs = new Inputs(symbols, types);
    this.evaluator = new Evaluator(symbols, meanings, free, this.inputs);
  }

  /** Made when it is first needed, which for most statements is never. */
  get premiseSolver(): PremiseSolver {
    return (this.#premiseSolver ??= new PremiseSolver(this));
  }

  /** The time that all tests have taken, in steps of the search. */
  get steps(): number {
    return Math.floor(
      this.evaluator.burnt / CALLS_PER_STEP + (this.#premiseSolver?.effort ?? 0) / NARROWED_CALLS_PER_STEP,
    );
  }

  test(premises: readonly Term[], conclusion: Term): TestResult {
    const formula = implies(premises, conclusion);
    const key = forall(formula.variables, formula);
    const result = this.#results.get(key) ?? this.#run(premises, conclusion, formula.variables);
    this.#results.set(key, result);
    return result;
  }

  /**
   * The input of one trial for the nth variable of a type. Most trials are small, and the numbers of one trial
   * lie close together, since it is coincidences that meet premises.
   */
  sample(type: Type, nth: number, trial: number, finite = false): Value {
    const all = finite ? this.#finiteColumns : this.#columns;
    const columns = all.get(type) ?? [];
    all.set(type, columns);
    const column = (columns[nth] ??= []);
    if (column[trial] === undefined) {
      const random = seeded(trial * 64 + nth + 7919 * [...all.keys()].indexOf(type));
      const isLarge = trial % 8 === 7;
      const size = random(isLarge ? 11 : 2 + Math.min(trial >> 2, 2 + (trial % 5)));
      const spread = isLarge ? 25 : 3 + (trial % 7);
      const copied = nth > 0 && random(8) === 0;
      column[trial] = copied
        ? this.sample(type, random(nth), trial, finite)
        : this.inputs.random(type, size, spread, random, finite);
    }
    return column[trial];
  }

  /** The values of `terms` at an input on which the conjecture is false, if a test finds one. */
  falsify(premises: readonly Term[], conclusion: Term, terms: readonly Term[]): readonly Value[] | undefined {
    const rows = this.observe([...premises, equals(conclusion, FALSE)], [conclusion, ...terms], TRIALS, FUEL);
    return rows.find((row): row is readonly Value[] => !row.some((value) => value instanceof Halt))?.slice(1);
  }

  /** The values of the terms on the inputs that meet the premises: of so many random ones, and any from narrowing. */
  observe(
    premises: readonly Term[],
    terms: readonly Term[],
    trials: number,
    fuel: number,
  ): readonly (readonly (Value | Halt)[])[] {
    const variables = [...new Set([...premises, ...terms].flatMap((term) => term.variables))];
    const [conditions, codes] = [premises, terms].map((some) =>
      some.map((term) => this.evaluator.compile(term, variables)),
    );
    const all = new Trials(this, premises, terms, variables);
    const rows: (Value | Halt)[][] = [];
    for (const values of all.inputs((count) => count >= trials)) {
      if (conditions.some((code) => this.evaluator.run(code, values, fuel) === false)) continue;
      all.met(values);
      rows.push(codes.map((code) => this.evaluator.run(code, values, fuel)));
    }
    return rows;
  }

  /** Gives the free constants these values, until the next test. */
  choose(values: readonly Value[]): void {
    this.evaluator.choose(values);
  }

  #run(premises: readonly Term[], conclusion: Term, variables: readonly Variable[]): TestResult {
    const [claim, ...conditions] = [conclusion, ...premises].map((term) =>
      this.evaluator.compile(term, variables),
    );
    const trials = new Trials(this, premises, [conclusion], variables);
    const most = variables.length + this.free.length === 0 ? 1 : TRIALS;
    let [passed, exhausted, crashed] = [0, 0, false];
    const isEnough = (count: number): boolean =>
      count >= most || passed >= ENOUGH * Math.max(2, variables.length);
    for (const values of trials.inputs(isEnough)) {
      const outcome = this.#trial(conditions, claim, values);
      if (outcome === false) return 'false';
      if (outcome === true) passed++;
      if (outcome !== undefined) trials.met(values);
      if (outcome === Halt.EXHAUSTED && ++exhausted === MOST_EXHAUSTED) break;
      crashed ||= outcome === Halt.CRASH || outcome === Halt.UNSPECIFIED;
    }
    return crashed ? 'crashes' : passed > 0 ? 'holds' : 'vacuous';
  }

  /** Undefined if a premise is false. A value that rests on an incomplete search may pass a trial, but never fails one. */
  #trial(premises: readonly Compiled[], claim: Compiled, values: readonly Value[]): Value | Halt | undefined {
    let halt: Halt | undefined;
    let guessed = false;
    for (const premise of premises) {
      const value = this.evaluator.estimate(premise, values, FUEL);
      if (value === false) return undefined;
      if (value instanceof Halt) halt ??= value;
      guessed ||= this.evaluator.guessed;
    }
    const value = halt ?? this.evaluator.estimate(claim, values, FUEL);
    return value === false && (guessed || this.evaluator.guessed) ? Halt.EXHAUSTED : value;
  }
}
