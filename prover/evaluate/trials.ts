/**
 * The inputs on which one conjecture is tested. They are random, and adjusted to the premises in three ways. The
 * variables of a premise `term = pattern` are read off the term's value. A premise that is an inductive predicate is
 * solved by its rules. And if the random inputs have seldom met the other premises, narrowing supplies more.
 */
import type { Symbols } from '../trusted/kernel/index.ts';
import { and, operands } from '../trusted/logic/formulas.ts';
import { argsOf, type Constant, type Term, type Variable } from '../trusted/logic/terms.ts';
import { BOOL, isArrow, type Type } from '../trusted/logic/types.ts';
import type { Compiled, Evaluator } from './evaluator.ts';
import { type Inputs, seeded } from './inputs.ts';
import type { PremiseSolver } from './narrowing/premises.ts';
import { type Repair, repairFor } from './predicates/premises.ts';
import { Halt, type Value } from './values.ts';

/** What trials draw on. */
export interface Supply {
  readonly symbols: Symbols;
  readonly free: readonly Constant[];
  readonly evaluator: Evaluator;
  readonly inputs: Inputs;
  sample(type: Type, nth: number, trial: number, finite: boolean): Value;
  readonly premiseSolver: PremiseSolver;
}

/** A premise `term = pattern` whose pattern's variables can be read off, rather than guessed. */
interface Binding {
  readonly code: Compiled;
  readonly pattern: Term;
}

export const FUEL = 20_000;
/** The fuel for all the trials of a conjecture that needs searches. */
const SEARCH_FUEL = 400_000;
/** Premises are sparse unless they are met so often, and that with so many nodes in each list or tree. */
const [OFTEN, LARGE] = [6, 3];
/** So many trials combine values that meet the invariants of single variables. */
const COMBINATIONS = 200;
/** Each solution of the premises is tried with so many values of the other variables. */
const TRIALS_PER_SOLUTION = 4;

export class Trials {
  readonly #supply: Supply;
  /** Those of the conjecture, then the free constants. */
  readonly #variables: readonly Term[];
  readonly #count: number;
  /** For each variable, how many before it have its type. */
  readonly #nths: readonly number[];
  readonly #searches: boolean;
  readonly #lastFuel: number;
  readonly #bindings: readonly Binding[];
  readonly #repair: Repair | undefined;
  /** The premises that narrowing can evaluate, as one. */
  readonly #narrowable: Term;
  /** For each of its variables, how often the premises were met: by a large value, if it is a list or a tree. */
  readonly #coverage: { readonly position: number; readonly type: Type | undefined; met: number }[];

  /** `terms` are what will be evaluated besides the premises. */
  constructor(
    supply: Supply,
    premises: readonly Term[],
    terms: readonly Term[],
    variables: readonly Variable[],
  ) {
    const { symbols, evaluator, inputs, free } = supply;
    const all = [...variables, ...free];
    this.#supply = supply;
    this.#variables = all;
    this.#count = variables.length;
    this.#nths = all.map((v, i) => all.slice(0, i).filter((w) => w.type === v.type).length);
    this.#searches = [...premises, ...terms].some((term) => evaluator.needsSearch(term));
    this.#lastFuel = this.#searches ? evaluator.burnt + SEARCH_FUEL : Infinity;
    this.#repair = this.#searches ? repairFor(evaluator, premises, variables) : undefined;
    this.#bindings = premises.flatMap((premise) => {
      const [term, pattern] = termAndPattern(symbols, premise) ?? [];
      return term && pattern ? [{ code: evaluator.compile(term, variables), pattern }] : [];
    });
    const isNarrowable = (premise: Term): boolean =>
      free.length === 0 &&
      !evaluator.needsSearch(premise) &&
      !premise.variables.some(({ type }) => isArrow(type));
    this.#narrowable = and(premises.filter(isNarrowable));
    this.#coverage = this.#narrowable.variables.map((v) => {
      const type = inputs.concrete(v.type);
      // Given `ys = []`, there is no long `ys` to look for.
      const isDefined = premises.some((premise) => operands('=', premise)?.includes(v));
      const canGrow = inputs.isDirectlyRecursive(type) && !isDefined;
      return { position: all.indexOf(v), type: canGrow ? type : undefined, met: 0 };
    });
  }

  /** Random inputs until `isEnough` of their number, and then those from narrowing while the premises are sparse. */
  *inputs(isEnough: (trials: number) => boolean): Generator<readonly Value[]> {
    const hasFuel = (): boolean => this.#supply.evaluator.burnt <= this.#lastFuel;
    const isSparse = (): boolean => hasFuel() && this.#coverage.some(({ met }) => met < OFTEN);
    for (let trial = 0; !isEnough(trial) && hasFuel(); trial++) yield this.#input(trial);
    if (!isSparse()) return;

    const { premiseSolver } = this.#supply;
    const [choices, random] = [premiseSolver.invariantSolutions(this.#narrowable), seeded(0)];
    const combinations = choices.some((values) => values.length > 0) ? COMBINATIONS : 0;
    for (let trial = 0; trial < combinations && hasFuel(); trial++)
      yield this.#input(
        trial,
        choices.map((values) => values.at(random(values.length || 1))),
      );
    if (!isSparse()) return;

    const solutions = premiseSolver.solutions(this.#narrowable);
    const repeats = this.#coverage.length < this.#variables.length ? TRIALS_PER_SOLUTION : 1;
    for (let trial = 0; trial < repeats * solutions.length && hasFuel(); trial++)
      yield this.#input(trial, solutions[trial % solutions.length]);
  }

  /** Notes that an input has met the premises. */
  met(values: readonly Value[]): void {
    for (const each of this.#coverage) {
      if (each.met >= OFTEN) continue;
      if (!each.type || this.#supply.inputs.nodes(each.type, values[each.position]) >= LARGE) each.met++;
    }
  }

  /** `given` may have a value for each variable of the narrowable premises. */
  #input(trial: number, given: readonly (Value | undefined)[] = []): readonly Value[] {
    const supply = this.#supply;
    const values = this.#variables.map((v, i) => supply.sample(v.type, this.#nths[i], trial, this.#searches));
    for (const [i, value] of given.entries())
      if (value !== undefined) values[this.#coverage[i].position] = value;
    if (supply.free.length > 0) supply.evaluator.choose(values.slice(this.#count));
    for (const { code, pattern } of this.#bindings)
      this.#bind(pattern, supply.evaluator.run(code, values, FUEL), values);
    this.#repair?.(values, seeded(trial));
    return values;
  }

  #bind(pattern: Term, value: Value | Halt, values: Value[]): void {
    if (value instanceof Halt) return;
    if (pattern.kind === 'variable') values[this.#variables.indexOf(pattern)] = value;
    const entry = this.#supply.symbols.headEntry(pattern);
    if (entry?.kind !== 'constructor' || typeof value !== 'object' || value[0] !== entry.index) return;
    argsOf(pattern).forEach((field, i) => this.#bind(field, value[i + 1] as Value, values));
  }
}

/** The sides of an equation between a term and a pattern of other variables. */
function termAndPattern(symbols: Symbols, premise: Term): readonly [Term, Term] | undefined {
  const sides = operands('=', premise);
  if (!sides || sides[0].type === BOOL) return undefined;
  const isPattern = (side: Term): boolean =>
    side.kind === 'variable' || symbols.headEntry(side)?.kind === 'constructor';
  const [term, pattern] = isPattern(sides[1]) ? sides : sides.toReversed();
  const areApart = pattern.variables.length > 0 && !pattern.variables.some((v) => term.variables.includes(v));
  return isPattern(pattern) && areApart ? [term, pattern] : undefined;
}
