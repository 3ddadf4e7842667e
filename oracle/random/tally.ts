/** What a run has counted, and what has gone wrong in it. */

export interface Failure {
  readonly program: number;
  readonly property: string;
  readonly complaint: string;
  /** A module that shows it. */
  readonly source: string;
}

export class Tally {
  readonly counts: Record<string, number> = {};
  readonly failures: Failure[] = [];

  count(what: string, amount = 1): void {
    this.counts[what] = (this.counts[what] ?? 0) + amount;
  }
}
