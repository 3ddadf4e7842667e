/** Tests conjectures, so that no effort goes into proving false ones. */
import type { Meanings, Symbols } from '../trusted/kernel/index.ts';
import { equals, FALSE, forall, implies, operands } from '../trusted/logic/formulas.ts';
import { argsOf, type Constant, type Term, type Variable } from '../trusted/logic/terms.ts';
import { BOOL, type Type, type TypeSubstitution } from '../trusted/logic/types.ts';
import { type Compiled, Evaluator } from './evaluator.ts';
import { Inputs, seeded } from './inputs.ts';
import { repairFor } from './predicates/premises.ts';
import { type Data, Halt, type Value } from './values.ts';

/** `crashes`: false on no input, but some reach a missing case. `vacuous`: no input met the premises. */
export type TestResult = 'holds' | 'false' | 'crashes' | 'vacuous';

/** Testing stops after so many inputs for each variable that meet the premises, or so many in all. */
const ENOUGH = 60;
const TRIALS = 1000;
const FUEL = 20_000;
const MOST_EXHAUSTED = 12;
/** The fuel for all the trials of a conjecture that needs searches. */
const SEARCH_FUEL = 400_000;

/** A premise `term = pattern` whose pattern's variables can be read off, rather than guessed. */
interface Binding {
  readonly code: Compiled;
  readonly pattern: Term;
}

export class Tester {
  readonly symbols: Symbols;
  readonly meanings: Meanings;
  /** Constants that are inputs of every test. */
  readonly free: readonly Constant[];
  readonly evaluator: Evaluator;
  readonly inputs: Inputs;
  readonly #results = new Map<Term, TestResult>();
  readonly #columns = new Map<Type, Value[][]>();
  readonly #finiteColumns = new Map<Type, Value[][]>();

  constructor(symbols: Symbols, types: TypeSubstitution, meanings: Meanings, free: readonly Constant[]) {
    this.free = free;
    this.symbols = symbols;
    this.meanings = meanings;
    this.inputs = new Inputs(symbols, types);
    this.evaluator = new Evaluator(symbols, meanings, free, this.inputs);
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

  /** The values of the terms on the inputs that meet the premises, among so many trials. */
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
    const searches = this.#needSearch([...premises, ...terms]);
    const inputsOf = this.#inputsFor(premises, variables, searches);
    const end = searches ? this.evaluator.burnt + SEARCH_FUEL : Infinity;
    return Array.from({ length: trials }).flatMap((_, trial) => {
      if (this.evaluator.burnt > end) return [];
      const values = inputsOf(trial);
      const applies = conditions.every((code) => this.evaluator.run(code, values, fuel) !== false);
      return applies ? [codes.map((code) => this.evaluator.run(code, values, fuel))] : [];
    });
  }

  /** Gives the free constants these values, until the next test. */
  choose(values: readonly Value[]): void {
    this.evaluator.choose(values);
  }

  #needSearch(terms: readonly Term[]): boolean {
    return terms.some((term) => this.evaluator.needsSearch(term));
  }

  #inputsFor(
    premises: readonly Term[],
    variables: readonly Variable[],
    searches: boolean,
  ): (trial: number) => readonly Value[] {
    const repair = searches ? repairFor(this.evaluator, premises, variables) : undefined;
    const bindings = this.#bindings(premises, (term) => this.evaluator.compile(term, variables));
    const all = [...variables, ...this.free];
    const nths = all.map((v, i) => all.slice(0, i).filter((w) => w.type === v.type).length);
    return (trial) => {
      const values = all.map((v, i) => this.sample(v.type, nths[i], trial, searches));
      if (this.free.length > 0) this.choose(values.slice(variables.length));
      for (const { code, pattern } of bindings)
        this.#bind(pattern, this.evaluator.run(code, values, FUEL), variables, values);
      repair?.(values, seeded(trial));
      return values;
    };
  }

  #run(premises: readonly Term[], conclusion: Term, variables: readonly Variable[]): TestResult {
    const [claim, ...conditions] = [conclusion, ...premises].map((term) =>
      this.evaluator.compile(term, variables),
    );
    const searches = this.#needSearch([...premises, conclusion]);
    const inputsOf = this.#inputsFor(premises, variables, searches);
    const end = searches ? this.evaluator.burnt + SEARCH_FUEL : Infinity;
    let [passed, exhausted, crashed] = [0, 0, false];
    for (
      let trial = 0;
      trial < TRIALS && passed < ENOUGH * Math.max(2, variables.length) && exhausted < MOST_EXHAUSTED;
      trial++
    ) {
      const outcome = this.#trial(conditions, claim, inputsOf(trial));
      if (outcome === false) return 'false';
      if (outcome === true) passed++;
      if (outcome === Halt.EXHAUSTED) exhausted++;
      crashed ||= outcome === Halt.CRASH || outcome === Halt.UNSPECIFIED;
      if (variables.length + this.free.length === 0 || this.evaluator.burnt > end) break;
    }
    return crashed ? 'crashes' : passed > 0 ? 'holds' : 'vacuous';
  }

  /** Undefined if a premise is false. A guess is good enough to pass a trial, but not to fail one. */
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

  #bindings(premises: readonly Term[], compile: (term: Term) => Compiled): readonly Binding[] {
    return premises.flatMap((premise) => {
      const sides = operands('=', premise);
      if (!sides || sides[0].type === BOOL) return [];
      const isPattern = (side: Term): boolean =>
        side.kind === 'variable' || this.symbols.headEntry(side)?.kind === 'constructor';
      const [term, pattern] = isPattern(sides[1]) ? sides : sides.toReversed();
      const apart =
        pattern.variables.length > 0 && !pattern.variables.some((v) => term.variables.includes(v));
      return isPattern(pattern) && apart ? [{ code: compile(term), pattern }] : [];
    });
  }

  #bind(pattern: Term, value: Value | Halt, variables: readonly Variable[], values: Value[]): void {
    if (value instanceof Halt) return;
    if (pattern.kind === 'variable') values[variables.indexOf(pattern)] = value;
    const entry = this.symbols.headEntry(pattern);
    if (entry?.kind !== 'constructor' || typeof value !== 'object' || value[0] !== entry.index) return;
    argsOf(pattern).forEach((field, i) =>
      this.#bind(field, (value as Data)[i + 1] as Value, variables, values),
    );
  }
}
