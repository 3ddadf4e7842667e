/** Looks for a small input on which a statement is false, and has the kernel confirm it. */
import { evaluateAt, reachesPartial, type Tested } from '../trusted/instances.ts';
import type { Transcript } from '../trusted/transcript.ts';
import type { Theory } from '../trusted/kernel/index.ts';
import { forall } from '../trusted/logic/formulas.ts';
import { typeVariablesOf } from '../trusted/logic/substitution.ts';
import type { Term, Variable } from '../trusted/logic/terms.ts';
import { seeded } from './inputs.ts';
import { Judge } from './judge.ts';
import { premisesOf, type Repair, repairFor } from './predicates/premises.ts';
import { shrink } from './shrinking.ts';
import type { Tester } from './tester.ts';
import { fixed, Halt, keyOf, termOf, type Value } from './values.ts';

export interface Refutation {
  /** One for each variable and then for each free constant, at the types that the statement was tested at. */
  readonly terms: readonly Term[];
  readonly values: readonly Value[];
  /** The unspecified constant that evaluation reaches, if the statement crashes rather than being false. */
  readonly crash: string | undefined;
  readonly disproof?: Transcript;
}

export interface Referees {
  /** For an input that the kernel cannot evaluate: a proof that the statement is false on it. */
  readonly disprove?: (refutation: Refutation) => Transcript | undefined;
  /** Why an input may refute nothing, though the statement is false on it: see `Statement.doubt`. */
  readonly doubt?: (terms: readonly Term[]) => string | undefined;
  /** Has the last word on each input that is found. The search goes on after one that it declines. */
  readonly accepts?: (refutation: Refutation) => boolean;
}

/** An input that uses up the fuel counts as so many trials. */
const EXHAUSTED_COST = 60;
const TURN = 300;
const LARGEST_SIZE = 60;
/** An input that the kernel cannot confirm, as when it needs too much stack, counts as so many trials. */
const UNCONFIRMED_COST = 200;
const SHRINKING_TRIALS = 12_000;
/** Likewise where trials are searches, each of which counts as many. */
const SHRINKING_SEARCHES = 40_000;
/** In a search, so much fuel counts as a trial. */
const FUEL_PER_TRIAL = 30;
/** So many proofs may fail, and so many of them for inputs on which the evaluator only guessed. */
const [MOST_PROOFS, MOST_GUESSES] = [16, 4];

/** Each call of `search` goes on from where the last one stopped. */
export class Refuter {
  readonly #theory: Theory;
  readonly #tester: Tester;
  /** The statement's variables, then the free constants. */
  readonly #variables: readonly Term[];
  readonly #statement: Tested;
  readonly #judge: Judge;
  readonly #inOrder: Iterator<readonly Value[], undefined>;
  readonly #random = seeded(1);
  readonly #referees: Referees;
  /** Makes random inputs meet the premises, if the statement needs a search. */
  readonly #repair: Repair | undefined;
  /** The kernel then evaluates nothing, and each input takes a disproof. */
  readonly #isPartial: boolean;
  /** The inputs for which no proof was found. */
  readonly #unproved = new Set<string>();
  #hasDeclined = false;
  #trials = 0;
  /** The trials so far, the slow ones counted as several. */
  #effort = 0;

  constructor(
    theory: Theory,
    tester: Tester,
    variables: readonly Variable[],
    formula: Term,
    referees: Referees = {},
  ) {
    const types = new Map(
      typeVariablesOf(forall(variables, formula)).map((type) => [type, tester.inputs.concrete(type)]),
    );
    this.#theory = theory;
    this.#tester = tester;
    this.#variables = [...variables, ...tester.free];
    this.#statement = { variables, formula, model: { types, meaning: tester.meanings, free: tester.free } };
    this.#judge = new Judge(tester, variables, formula);
    this.#inOrder = this.#bySize();
    const { evaluator } = tester;
    this.#referees = referees;
    if (evaluator.needsSearch(formula)) this.#repair = repairFor(evaluator, premisesOf(formula), variables);
    this.#isPartial = reachesPartial(theory, formula);
  }

  /** Tries so many more inputs, taking turns between those in order of size and random ones. */
  search(count: number, outOfTime: () => boolean): Refutation | undefined {
    for (const end = this.#effort + count; this.#effort < end && !outOfTime(); this.#trials++) {
      if (this.#variables.length === 0 && this.#trials > 0) break;
      const inOrder = this.#effort++ % (2 * TURN) < TURN;
      const values = inOrder ? this.#inOrder.next().value : this.#atRandom();
      if (!values || !this.#fails(values)) continue;
      const input = values.map(fixed);
      const found = this.#fails(input) && this.#admit(input, inOrder, outOfTime);
      if (found) return found;
    }
    return undefined;
  }

  /** Checks an input that another search has found, and makes it as small as it can. */
  offer(values: readonly Value[], outOfTime: () => boolean): Refutation | undefined {
    const input = values.map(fixed);
    const outcome = this.#judge.outcome(input);
    return outcome === true || outcome === Halt.UNSPECIFIED
      ? undefined
      : this.#admit(input, false, outOfTime);
  }

  *#bySize(): Generator<readonly Value[], undefined> {
    const types = this.#variables.map((v) => v.type);
    for (let size = 0; size <= LARGEST_SIZE; size++) yield* this.#tester.inputs.tuples(types, size);
  }

  #atRandom(): readonly Value[] {
    const random = this.#random;
    // Searches are slow on large inputs, and so is shrinking them.
    const room = this.#repair ? Math.floor(Math.sqrt(this.#trials / 4)) + 2 : Infinity;
    const size = 2 + random(Math.min(14, room));
    const spread = 2 + random(random(8) === 0 && room > 10 ? 200 : Math.min(10, room));
    const { inputs, free } = this.#tester;
    const isFinite = this.#repair !== undefined;
    const values = this.#variables.map((v) => inputs.random(v.type, random(size), spread, random, isFinite));
    if (this.#repair) {
      this.#tester.choose(values.slice(values.length - free.length));
      this.#charged(() => this.#repair?.(values, random));
    }
    return values;
  }

  #charged<T>(search: () => T): T {
    const { evaluator } = this.#tester;
    const before = evaluator.burnt;
    const result = search();
    this.#effort += Math.floor((evaluator.burnt - before) / FUEL_PER_TRIAL);
    return result;
  }

  #fails(values: readonly Value[]): boolean {
    const outcome = this.#repair
      ? this.#charged(() => this.#judge.outcome(values))
      : this.#judge.outcome(values);
    if (outcome === Halt.EXHAUSTED) this.#effort += EXHAUSTED_COST;
    return outcome === false || outcome === Halt.CRASH;
  }

  /** The only way out for a refutation. An input in doubt may shrink to one that is not, and otherwise is a candidate. */
  #admit(input: readonly Value[], isSmallest: boolean, outOfTime: () => boolean): Refutation | undefined {
    if (this.#hasDeclined && this.#isDoubted(input)) return undefined;
    const refutation = this.#confirm(input, isSmallest, outOfTime);
    if (!refutation || this.#referees.accepts?.(refutation) !== false) return refutation;
    this.#effort += UNCONFIRMED_COST;
    this.#hasDeclined = true;
    return undefined;
  }

  #isDoubted(values: readonly Value[]): boolean {
    const terms = this.#referees.doubt && this.#termsOf(values);
    return terms !== undefined && this.#referees.doubt?.(terms) !== undefined;
  }

  /** The evaluator guides the shrinking, and the kernel sees only where it starts and ends. */
  #confirm(input: readonly Value[], isSmallest: boolean, outOfTime: () => boolean): Refutation | undefined {
    const found = this.#byEvaluation(input);
    const isSure = !this.#tester.evaluator.guessed;
    const mayProve =
      this.#referees.disprove &&
      (this.#repair || this.#isPartial) &&
      this.#unproved.size < (isSure ? MOST_PROOFS : MOST_GUESSES);
    if (!found && !mayProve) return undefined;
    const smallest = isSmallest ? input : this.#shrink(input, isSure, outOfTime);
    if (smallest === input) return found ?? this.#byProof(input);
    const confirmed = this.#byEvaluation(smallest) ?? (mayProve ? this.#byProof(smallest) : undefined);
    return confirmed ?? found ?? this.#byProof(input);
  }

  #termsOf(values: readonly Value[]): readonly Term[] | undefined {
    const { symbols, inputs } = this.#tester;
    const terms = values.map((value, i) => termOf(symbols, value, inputs.concrete(this.#variables[i].type)));
    return terms.every((term) => term !== undefined) ? terms : undefined;
  }

  #byEvaluation(values: readonly Value[]): Refutation | undefined {
    const terms = this.#termsOf(values);
    if (!terms) return undefined;
    const result = evaluateAt(this.#theory, this.#statement, terms) ?? true;
    if (result !== true) return { terms, values, crash: result === false ? undefined : result.crash };
    this.#effort += UNCONFIRMED_COST;
    return undefined;
  }

  #byProof(values: readonly Value[]): Refutation | undefined {
    const [terms, key] = [this.#termsOf(values), values.map(keyOf).join()];
    if (!terms || this.#unproved.has(key)) return undefined;
    const refutation = { terms, values, crash: undefined };
    const disproof = this.#referees.disprove?.(refutation);
    if (disproof) return { ...refutation, disproof };
    this.#unproved.add(key);
    return undefined;
  }

  /** An input that is sure to fail is not given up for one that is only guessed to, nor an admissible one for one in doubt. */
  #shrink(input: readonly Value[], isSure: boolean, outOfTime: () => boolean): readonly Value[] {
    const end = this.#effort + (this.#repair ? SHRINKING_SEARCHES : SHRINKING_TRIALS);
    const types = this.#variables.map(({ type }) => type);
    const isAdmissible = !this.#isDoubted(input);
    return shrink(this.#tester.inputs, types, input, {
      fails: (values) =>
        this.#fails(values) &&
        !(isSure && this.#tester.evaluator.guessed) &&
        !(isAdmissible && this.#isDoubted(values.map(fixed))),
      stop: () => this.#effort++ >= end || outOfTime(),
    });
  }
}
