/** Looks for a small input on which a statement is false, and has the kernel confirm it. */
import type { Evaluation, Theory } from '../kernel/index.ts';
import { forall } from '../logic/formulas.ts';
import { substituteTypes, typeVariablesOf } from '../logic/substitution.ts';
import type { Term, Variable } from '../logic/terms.ts';
import { Rejection } from '../logic/types.ts';
import { seeded } from './inputs.ts';
import type { Tester } from './tester.ts';
import { Halt, termOf, type Value } from './values.ts';

export interface Refutation {
  /** One for each variable and then for each free constant, at the types that the statement was tested at. */
  readonly terms: readonly Term[];
  readonly values: readonly Value[];
  /** The unspecified constant that evaluation reaches, if the statement crashes rather than being false. */
  readonly crash: string | undefined;
}

const FUEL = 200_000;
/** An input that uses up the fuel counts as so many trials. */
const EXHAUSTED_COST = 60;
const TURN = 300;
const LARGEST_SIZE = 60;

/** The strict evaluator may crash or loop where the lazy one does not. The kernel is asked about so many. */
const MOST_DOUBTS = 30;

/** Each call of `search` goes on from where the last one stopped. */
export class Refuter {
  readonly #theory: Theory;
  readonly #tester: Tester;
  /** The statement's variables, then the free constants. */
  readonly #variables: readonly Term[];
  readonly #statement: Term;
  readonly #run: (values: readonly Value[]) => Value | Halt;
  readonly #inOrder: Iterator<readonly Value[], undefined>;
  readonly #random = seeded(1);
  #trials = 0;
  #doubts = 0;

  constructor(theory: Theory, tester: Tester, variables: readonly Variable[], formula: Term) {
    const statement = forall(variables, formula);
    const types = new Map(typeVariablesOf(statement).map((type) => [type, tester.inputs.concrete(type)]));
    const code = tester.evaluator.compile(formula, variables);
    this.#theory = theory;
    this.#tester = tester;
    this.#variables = [...variables, ...tester.free];
    this.#statement = substituteTypes(statement, types);
    this.#run = (values): Value | Halt => {
      tester.choose(values.slice(variables.length));
      return tester.evaluator.run(code, values, FUEL);
    };
    this.#inOrder = this.#bySize();
  }

  /** Tries so many more inputs, taking turns between those in order of size and random ones. */
  search(count: number, outOfTime: () => boolean): Refutation | undefined {
    for (const end = this.#trials + count; this.#trials < end && !outOfTime(); this.#trials++) {
      if (this.#variables.length === 0 && this.#trials > 0) break;
      const inOrder = this.#trials % (2 * TURN) < TURN;
      const values = inOrder ? this.#inOrder.next().value : this.#atRandom();
      const found = values && this.#confirm(values);
      if (found) return inOrder ? found : this.#shrink(found, outOfTime);
    }
    return undefined;
  }

  /** Checks an input that another search has found, and makes it as small as it can. */
  offer(values: readonly Value[], outOfTime: () => boolean): Refutation | undefined {
    const found = this.#askKernel(values);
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
    const quick = this.#run(values);
    if (quick === Halt.EXHAUSTED) this.#trials += EXHAUSTED_COST;
    if (quick !== false && (quick !== Halt.CRASH || this.#doubts >= MOST_DOUBTS)) return undefined;
    return this.#askKernel(values);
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
    this.#doubts++;
    return undefined;
  }

  #shrink(found: Refutation, outOfTime: () => boolean): Refutation {
    for (let smaller = this.#smaller(found); smaller && !outOfTime(); smaller = this.#smaller(found))
      found = smaller;
    return found;
  }

  #smaller({ values }: Refutation): Refutation | undefined {
    for (const [i, { type }] of this.#variables.entries()) {
      for (const value of this.#tester.inputs.shrink(type, values[i])) {
        const found = this.#confirm(values.with(i, value));
        if (found) return found;
      }
    }
    return undefined;
  }
}
