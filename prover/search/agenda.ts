/**
 * The only scheduler. All the work on a property, proving and testing alike, is a list of jobs that take turns. The
 * order depends on counts of steps alone, so a run repeats, and it can be paused between any two turns.
 */

export interface Job {
  /** It has its first turn once a job that began at 0, with a share of 1, has taken so many steps. */
  readonly start: number;
  /** How many steps it takes for each one that a job with a share of 1 takes. */
  readonly share: number;
  /** Those that it has taken. */
  readonly steps: number;
  readonly isOver: boolean;
  /** Does a bounded piece of its work. */
  takeTurn(): void;
}

function dueAt({ start, share, steps }: Job): number {
  return start + steps / share;
}

export class Agenda {
  readonly #jobs: Job[] = [];

  get steps(): number {
    return this.#jobs.reduce((sum, { steps }) => sum + steps, 0);
  }

  get hasWork(): boolean {
    return this.#jobs.some(({ isOver }) => !isOver);
  }

  add(job: Job): void {
    this.#jobs.push(job);
  }

  /** Gives each turn to the job that is furthest behind, or of several to the oldest. */
  runUntil(isDone: () => boolean): void {
    while (this.hasWork && !isDone()) {
      const live = this.#jobs.filter(({ isOver }) => !isOver);
      live.reduce((next, job) => (dueAt(job) < dueAt(next) ? job : next)).takeTurn();
    }
  }
}
