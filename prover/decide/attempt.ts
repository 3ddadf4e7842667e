/** One bounded attempt at a goal with borrowed lemmas, in theories of its own, which are then thrown away. */
import { borrow } from '../library/borrowing.ts';
import type { Evidence, Proofs } from '../library/certificate.ts';
import type { Assumption } from '../report.ts';
import type { Reading } from '../trusted/interpretations.ts';
import { type Build, Ladder, stepsOf } from './ladder.ts';

/** What it costs, as steps, to build a theory and to check one lemma in it. */
const OVERHEAD = { theory: 300, lemma: 30 };
/** For each lemma, to put it in normal form. */
const BORROWING_EFFORT = 1000;

export interface Target {
  readonly readings: readonly Reading[];
  readonly build: Build;
  /** What is assumed anyway, and so costs nothing. */
  readonly granted: readonly Assumption[];
}

export interface Found {
  readonly evidence: Evidence;
  readonly concessions: readonly Assumption[];
}

export interface Attempt {
  readonly found: Found | undefined;
  /** More effort would change nothing. */
  readonly stuck: boolean;
  readonly steps: number;
}

export function attempt(
  { readings, build, granted }: Target,
  lent: Proofs,
  limit: number,
  stop: () => boolean,
): Attempt {
  let overhead = 0;
  const ladder = new Ladder(readings, (reading) => {
    const rung = build(reading);
    overhead += OVERHEAD.theory + OVERHEAD.lemma * lent.length;
    rung?.context.effort.within(BORROWING_EFFORT * lent.length, stop, () =>
      borrow(rung.context, lent, (proofs) => rung.learn(proofs)),
    );
    return rung;
  });
  const rung = ladder.climb({ stop, limit, granted });
  const found = rung && { evidence: rung.evidence, concessions: rung.concessions };
  return { found, stuck: ladder.stuck, steps: overhead + stepsOf(ladder) };
}
