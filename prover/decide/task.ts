/** One property, translated and ready to be decided. */
import type { Property } from '../languages/translation.ts';
import { Endless } from '../search/module-theory.ts';
import type { Statement } from '../trusted/statement.ts';
import { Decision, type Options } from './decision.ts';
import type { Fingerprints, Hashing, Stamp } from './fingerprints.ts';
import { failure, type Outcome } from './outcome.ts';
import { atInstance, type Module, type Problem, problemOf } from './problem.ts';
import { orByRunning } from './running.ts';

export type { Options, Outcome };

export interface Task {
  /** What the library keeps this property's proof under: `Finding.key`. Null if it is unsupported. */
  readonly key: string | null;
  /** The shapes of all that it reaches. A finding may help if its `needs` are among them. */
  readonly shapes: readonly string[];
  /** Null if it is unsupported. */
  stamp(hashing: Hashing): Stamp | null;
  decide(options: Options): Outcome;
}

/** So many searches are kept to be resumed. The oldest gives way, and would have to begin again. */
const MOST_SUSPENDED = 32;

/** The tasks of one file. */
export class Tasks {
  readonly #module: Module;
  readonly #fingerprints: Fingerprints;
  readonly #suspended = new Map<Property, Decision>();

  constructor(module: Module, fingerprints: Fingerprints) {
    this.#module = module;
    this.#fingerprints = fingerprints;
  }

  prepare(property: Property): Task {
    try {
      const problem = problemOf(this.#module, property);
      const { key, legend } = problem.identity;
      return {
        key,
        shapes: [...new Set(legend.map(({ shape }) => shape))],
        stamp: (hashing) => this.#fingerprints.stamp(property, key, problem.formulations, hashing),
        decide: (options) => orByRunning(this.#decide(problem, options), problem, options),
      };
    } catch (error) {
      const outcome = failure(error);
      return { key: null, shapes: [], stamp: () => null, decide: () => outcome };
    }
  }

  #decide(problem: Problem, options: Options): Outcome {
    const { property, statement } = problem;
    const suspended = options.resumes ? this.#suspended.get(property) : undefined;
    this.#suspended.delete(property);
    try {
      const decision = suspended ?? new Decision(problem, options);
      const outcome = suspended ? decision.resume(options) : decision.begin();
      if (outcome.isPaused || outcome.related?.length) this.#suspend(property, decision);
      return outcome;
    } catch (error) {
      // Equations that the user asserted, and that define no function, are still there as axioms.
      const other = error instanceof Endless ? statement.withAxiomsFor?.(error.looping) : undefined;
      if (other) return this.#decideInstead(property, other, options);
      const narrower = error instanceof Endless ? atInstance(problem) : undefined;
      return narrower ? this.#decide(narrower, options) : failure(error);
    }
  }

  #decideInstead(property: Property, statement: Statement, options: Options): Outcome {
    try {
      return this.#decide(problemOf(this.#module, property, statement), options);
    } catch (error) {
      return failure(error);
    }
  }

  #suspend(property: Property, decision: Decision): void {
    const [oldest] = this.#suspended.set(property, decision).keys();
    if (this.#suspended.size > MOST_SUSPENDED) this.#suspended.delete(oldest);
  }
}
