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

export class Agenda {
  /** For each job, the time of its next turn. Time is counted in steps of a job with a share of 1. */
  readonly #due = new Map<Job, number>();
  /** The time of the latest turn. */
  #now = 0;

  get steps(): number {
    return [...this.#due.keys()].reduce((sum, { steps }) => sum + steps, 0);
  }

  get hasWork(): boolean {
    return [...this.#due.keys()].some(({ isOver }) => !isOver);
  }

  /** One that comes late does not make up for the turns that it has missed. */
  add(job: Job): void {
    this.#due.set(job, Math.max(this.#now, job.start + job.steps / job.share));
  }

  /** Gives each turn to the job that is furthest behind, or of several to the oldest. */
  runUntil(isDone: () => boolean): void {
    while (this.hasWork && !isDone()) {
      const live = [...this.#due].filter(([{ isOver }]) => !isOver);
      const [job, due] = live.reduce((next, each) => (each[1] < next[1] ? each : next));
      const { steps, share } = job;
      this.#now = due;
      job.takeTurn();
      // A share that has grown during the turn counts at once, and one that has shrunk from the next turn on.
      this.#due.set(job, due + (job.steps - steps) / Math.max(share, job.share));
    }
  }
}
