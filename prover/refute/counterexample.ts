/** Looks for a small input on which a statement is false, and has the kernel confirm it. */
import type { Evaluation, Theory } from '../kernel/index.ts';
import { forall } from '../logic/formulas.ts';
import { substituteTypes, typeVariablesOf } from '../logic/substitution.ts';
import type { Term, Variable } from '../logic/terms.ts';
import { Rejection } from '../logic/types.ts';
import { seeded } from './inputs.ts';
import { Judge } from './judge.ts';
import { shrink } from './shrinking.ts';
import type { Tester } from './tester.ts';
import { fixed, Halt, termOf, type Value } from './values.ts';

export interface Refutation {
  /** One for each variable and then for each free constant, at the types that the statement was tested at. */
  readonly terms: readonly Term[];
  readonly values: readonly Value[];
  /** The unspecified constant that evaluation reaches, if the statement crashes rather than being false. */
  readonly crash: string | undefined;
}

/** An input that uses up the fuel counts as so many trials. */
const EXHAUSTED_COST = 60;
const TURN = 300;
const LARGEST_SIZE = 60;
/** An input that the kernel cannot confirm, as when it needs too much stack, counts as so many trials. */
const UNCONFIRMED_COST = 200;
const SHRINKING_TRIALS = 12_000;

/** Each call of `search` goes on from where the last one stopped. */
export class Refuter {
  readonly #theory: Theory;
  readonly #tester: Tester;
  /** The statement's variables, then the free constants. */
  readonly #variables: readonly Term[];
  readonly #statement: Term;
  readonly #judge: Judge;
  readonly #inOrder: Iterator<readonly Value[], undefined>;
  readonly #random = seeded(1);
  #trials = 0;
  /** The trials so far, the slow ones counted as several. */
  #effort = 0;

  constructor(theory: Theory, tester: Tester, variables: readonly Variable[], formula: Term) {
    const statement = forall(variables, formula);
    const types = new Map(typeVariablesOf(statement).map((type) => [type, tester.inputs.concrete(type)]));
    this.#theory = theory;
    this.#tester = tester;
    this.#variables = [...variables, ...tester.free];
    this.#statement = substituteTypes(statement, types);
    this.#judge = new Judge(tester, variables, formula);
    this.#inOrder = this.#bySize();
  }

  /** Tries so many more inputs, taking turns between those in order of size and random ones. */
  search(count: number, outOfTime: () => boolean): Refutation | undefined {
    for (const end = this.#effort + count; this.#effort < end && !outOfTime(); this.#trials++) {
      if (this.#variables.length === 0 && this.#trials > 0) break;
      const inOrder = this.#effort++ % (2 * TURN) < TURN;
      const values = inOrder ? this.#inOrder.next().value : this.#atRandom();
      const found = values && this.#confirm(values);
      if (found) return inOrder ? found : this.#shrink(found, outOfTime);
    }
    return undefined;
  }

  /** Checks an input that another search has found, and makes it as small as it can. */
  offer(values: readonly Value[], outOfTime: () => boolean): Refutation | undefined {
    const input = values.map(fixed);
    const outcome = this.#judge.outcome(input);
    const found = outcome === true || outcome === Halt.UNSPECIFIED ? undefined : this.#askKernel(input);
    return found && this.#shrink(found, outOfTime);
  }

  *#bySize(): Generator<readonly Value[], undefined> {
    const types = this.#variables.map((v) => v.type);
    for (let size = 0; size <= LARGEST_SIZE; size++) yield* this.#tester.inputs.tuples(types, size);
  }

  #atRandom(): readonly Value[] {
    const random = this.#random;
    const [size, spread] = [2 + random(14), 2 + random(random(8) === 0 ? 200 : 10)];
    return this.#variables.map((v) => this.#tester.inputs.random(v.type, random(size), spread, random));
  }

  #confirm(values: readonly Value[]): Refutation | undefined {
    if (!this.#fails(values)) return undefined;
    const input = values.map(fixed);
    return this.#fails(input) ? this.#askKernel(input) : undefined;
  }

  #fails(values: readonly Value[]): boolean {
    const outcome = this.#judge.outcome(values);
    if (outcome === Halt.EXHAUSTED) this.#effort += EXHAUSTED_COST;
    return outcome === false || outcome === Halt.CRASH;
  }

  #askKernel(values: readonly Value[]): Refutation | undefined {
    const { symbols, inputs, meanings, free } = this.#tester;
    const terms = values.map((value, i) => termOf(symbols, value, inputs.concrete(this.#variables[i].type)));
    if (!terms.every((term) => term !== undefined)) return undefined;
    let result: Evaluation = true;
    try {
      const count = terms.length - free.length;
      const chosen = new Map(free.map(({ name }, i) => [name, terms[count + i]]));
      result = this.#theory.test(
        this.#statement,
        terms.slice(0, count),
        (name) => chosen.get(name) ?? meanings(name),
      );
    } catch (error) {
      if (!(error instanceof Rejection)) throw error;
    }
    if (result !== true) return { terms, values, crash: result === false ? undefined : result.crash };
    this.#effort += UNCONFIRMED_COST;
    return undefined;
  }

  /** The evaluator guides the shrinking, and the kernel sees only where it ends. */
  #shrink(found: Refutation, outOfTime: () => boolean): Refutation {
    const end = this.#effort + SHRINKING_TRIALS;
    const types = this.#variables.map(({ type }) => type);
    const smallest = shrink(this.#tester.inputs, types, found.values, {
      fails: (values) => this.#fails(values),
      stop: () => this.#effort++ >= end || outOfTime(),
    });
    return (smallest !== found.values && this.#askKernel(smallest)) || found;
  }
}
