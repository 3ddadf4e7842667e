/** The search for a counterexample by narrowing, with iterative deepening on the size of the input. */
import type { Term, Variable } from '../../trusted/logic/terms.ts';
import type { Thunk } from '../lazy/values.ts';
import type { Value } from '../values.ts';
import type { Hole } from './holes.ts';
import { Narrower, type Setting } from './narrower.ts';

/** Calls in one evaluation, times the square of the limit on depth. */
const FUEL = 60;
const GREATEST_LIMIT = 300;

/** Each call of `next` goes on from where the last one stopped. */
export class Narrowing {
  /** No higher limit would give another input. */
  finished = false;
  readonly #breadth: number;
  readonly #narrower: Narrower;
  readonly #input: readonly Hole[];
  readonly #statement: Thunk;

  /** `breadth` says how fast the number of values tried for an integer grows with the depth of the input. */
  constructor(setting: Setting, variables: readonly Variable[], formula: Term, breadth: number) {
    this.#breadth = breadth;
    this.#narrower = new Narrower(setting);
    this.#input = variables.map(({ type }) => this.#narrower.holes.create(setting.inputs.concrete(type)));
    this.#statement = this.#narrower.compile(formula, variables)(this.#input);
    this.#deepen();
  }

  /** Counted in calls of the program's functions. */
  get effort(): number {
    return this.#narrower.effort;
  }

  /** Whether the input has turned out to hold integers. */
  get hasNumbers(): boolean {
    return this.#narrower.holes.unknowns > 0;
  }

  /** An input on which the statement seems to be false or to crash, unless `effort` reaches `until` first. */
  next(until: number, outOfTime: () => boolean): readonly Value[] | undefined {
    const { trail, holes } = this.#narrower;
    for (
      let round = 0;
      !this.finished && this.effort < until && (round % 16 !== 0 || !outOfTime());
      round++
    ) {
      const result = this.#narrower.evaluate(this.#statement, FUEL * (holes.limit + 1) ** 2);
      const found = typeof result === 'string' ? this.#input.map((hole) => hole.value()) : undefined;
      const outcome = trail.resolve(typeof result === 'string' ? trail.literals : result);
      if (outcome === 'impossible') this.finished = true;
      if (outcome === 'bounded') this.#deepen();
      if (found) return found;
    }
    return undefined;
  }

  #deepen(): void {
    const { trail, holes, numbers } = this.#narrower;
    trail.restart();
    holes.limit += 1 + (holes.limit >> 4);
    numbers.limit = 2 + Math.floor(holes.limit * this.#breadth);
    this.finished = holes.limit > GREATEST_LIMIT;
  }
}
