/** Effort is counted in steps, so that a run repeats. The clock only cuts it short. */

class OutOfEffort extends Error {}

export class Effort {
  #steps = 0;
  /** The steps that count against limits: all but those that have been excused. */
  #charged = 0;
  #limit = Infinity;
  #outOfTime = (): boolean => false;
  /** Whether even the work that ignores the budget has to stop. */
  isOverdue = (): boolean => false;

  get steps(): number {
    return this.#steps;
  }

  /** Whether the time for the work under way is up. */
  readonly outOfTime = (): boolean => this.#outOfTime();

  spend(steps: number): void {
    const before = this.#steps;
    this.#steps += steps;
    this.#charged += steps;
    if (this.#charged > this.#limit || (before >> 7 !== this.#steps >> 7 && this.#outOfTime()))
      throw new OutOfEffort();
  }

  /** If `work` succeeds, up to so many of its steps count against no limit. */
  excusing<T>(steps: number, work: () => T | undefined): T | undefined {
    const before = this.#charged;
    const result = work();
    if (result !== undefined) this.#charged = Math.max(before, this.#charged - steps);
    return result;
  }

  /** Gives `work` up after so many steps. A limit that was there before still ends all that is under it. */
  atMost<T>(steps: number, work: () => T): T | undefined {
    const end = this.#charged + steps;
    let finished = false;
    const result = this.within(steps, this.#outOfTime, () => {
      const value = work();
      finished = true;
      return value;
    });
    if (!finished && this.#charged <= end) throw new OutOfEffort();
    return result;
  }

  /** For work that can be done without: it has these steps, and they count against no other limit. */
  aside<T>(steps: number, work: () => T): T | undefined {
    const outer = [this.#charged, this.#limit] as const;
    this.#limit = Infinity;
    try {
      return this.within(steps, this.#outOfTime, work);
    } finally {
      [this.#charged, this.#limit] = outer;
    }
  }

  /** Runs `work` for at most so many steps, or until the time is up. Undefined if it does not finish. */
  within<T>(steps: number, outOfTime: () => boolean, work: () => T): T | undefined {
    const outer = [this.#limit, this.#outOfTime] as const;
    [this.#limit, this.#outOfTime] = [Math.min(this.#limit, this.#charged + steps), outOfTime];
    try {
      return work();
    } catch (error) {
      if (error instanceof OutOfEffort) return undefined;
      throw error;
    } finally {
      [this.#limit, this.#outOfTime] = outer;
    }
  }
}
