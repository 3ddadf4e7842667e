/** Shares effort among the readings of one goal, and settles for an assumption only after trying to do without. */
import type { Evidence } from '../library/certificate.ts';
import type { Assumption } from '../report.ts';
import type { Reading } from '../trusted/interpretations.ts';
import type { Rung } from './rung.ts';

/** Each reading gets so many steps in the first round, and `GROWTH` times more in each that follows. */
const FIRST_ROUND = 4000;
const GROWTH = 4;
/** Once there is a proof, a purer reading gets this, and twice the steps that the proof took. */
const LAST_CHANCE = 12_000;

export interface Climb {
  /** Polled often. */
  readonly stop: () => boolean;
  /** The steps that all rounds together may take. */
  readonly limit: number;
  /** What is assumed anyway, and so costs nothing. */
  readonly granted: readonly Assumption[];
}

/** Builds the rung of a reading. Some readings have none. */
export type Build = (reading: Reading) => Rung | undefined;

export class Ladder {
  readonly #readings: readonly Reading[];
  readonly #build: Build;
  readonly #rungs = new Map<Reading, Rung | undefined>();

  /** A rung is built when it is first needed. */
  constructor(readings: readonly Reading[], build: Build) {
    this.#readings = readings;
    this.#build = build;
  }

  /** Those built so far, purest first. */
  get rungs(): readonly Rung[] {
    return this.#readings.flatMap((reading) => this.#rungs.get(reading) ?? []);
  }

  /** More effort would change nothing. */
  get stuck(): boolean {
    return this.#live().length === 0;
  }

  rung(reading: Reading): Rung | undefined {
    if (!this.#rungs.has(reading)) this.#rungs.set(reading, this.#build(reading));
    return this.#rungs.get(reading);
  }

  /** The rung that stored derivations prove, if they do. */
  recall(evidence: Evidence): Rung | undefined {
    const reading = this.#readings.find(({ name }) => name === evidence.reading);
    const rung = reading && this.rung(reading);
    rung?.learn(evidence.proofs);
    return rung?.proved ? rung : undefined;
  }

  /** The purest rung that can be proved. */
  climb(climb: Climb): Rung | undefined {
    let left = climb.limit;
    for (let round = FIRST_ROUND; left > 0 && !this.stuck; round *= GROWTH) {
      for (const reading of this.#live()) {
        const rung = this.rung(reading);
        if (!rung) continue;
        const before = rung.context.effort.steps;
        // Breaking a search off loses some of its work, which is pointless where no other is waiting.
        rung.advance(this.#live().length > 1 ? Math.min(round, left) : left, climb.stop);
        left -= rung.context.effort.steps - before;
        if (rung.proved) return this.#purest(rung, climb);
        if (climb.stop()) return undefined;
      }
    }
    return undefined;
  }

  #live(): readonly Reading[] {
    return this.#readings.filter(
      (reading) => !this.#rungs.has(reading) || this.#rungs.get(reading)?.stuck === false,
    );
  }

  #purest(found: Rung, { stop, granted }: Climb): Rung {
    const purer = (than: Rung): readonly Rung[] => {
      const isFree = than.concessions.every(({ text }) => granted.some((each) => each.text === text));
      const readings = isFree ? [] : this.#readings.slice(0, this.#readings.indexOf(than.reading));
      return readings.flatMap((reading) => this.rung(reading) ?? []);
    };
    const { proofs } = found.evidence;
    const best = purer(found).find((rung) => (rung.learn(proofs), rung.proved)) ?? found;
    const steps = LAST_CHANCE + 2 * found.context.effort.steps;
    return purer(best).find((rung) => (rung.advance(steps, stop), rung.proved)) ?? best;
  }
}

/** The effort that some ladders have taken. Rungs may share a theory. */
export function stepsOf(...ladders: readonly Ladder[]): number {
  const contexts = new Set(ladders.flatMap(({ rungs }) => rungs.map(({ context }) => context)));
  return [...contexts].reduce((sum, { effort }) => sum + effort.steps, 0);
}
