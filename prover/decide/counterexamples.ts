/** The search for a counterexample, always in the program as it was written. */
import type { Admission } from '../define/admission.ts';
import type { Program, Statement } from '../languages/program.ts';
import { presentCounterexample } from '../present/counterexample.ts';
import { Refuter } from '../refute/counterexample.ts';
import type { Counterexample } from '../report.ts';

/** Beside the search, testing gets a share in proportion to its effort, in batches of at least this size. */
const STEPS_PER_TEST = 50;
const SMALLEST_BATCH = 100;

export class Counterexamples {
  found: Counterexample | undefined;
  readonly #search: (count: number) => Counterexample | undefined;
  #matchedSteps = 0;

  constructor(program: Program, statement: Statement, { context }: Admission, outOfTime: () => boolean) {
    const refuter = new Refuter(context.theory, context.tester, statement.variables, statement.formula);
    this.#search = (count): Counterexample | undefined => {
      const found = refuter.search(count, outOfTime);
      return found && presentCounterexample(program, context.tester, statement, found);
    };
  }

  /** Tries so many more inputs, and says whether there is a counterexample by now. */
  refutes(count: number): boolean {
    this.found ??= this.#search(count);
    return this.found !== undefined;
  }

  /** Likewise, with the inputs that are due when the search has taken so many steps in all. */
  refutesBeside(steps: number): boolean {
    const due = Math.floor((steps - this.#matchedSteps) / STEPS_PER_TEST);
    if (due < SMALLEST_BATCH) return this.found !== undefined;
    this.#matchedSteps = steps;
    return this.refutes(due);
  }
}
