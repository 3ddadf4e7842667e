/** Attempts at a goal with the library's lemmas. They are few and short, so that no library costs a proof. */
import type { Proofs } from '../library/certificate.ts';
import { attempt, type Found, type Target } from './attempt.ts';

/** Each is due once the search alone has taken so many steps. */
const TURNS = [
  { due: 8_000, limit: 1_500 },
  { due: 80_000, limit: 6_000 },
  { due: 400_000, limit: 24_000 },
];

export class Recollection {
  found: Found | undefined;
  steps = 0;
  readonly #target: Target;
  readonly #lemmas: () => Proofs;
  readonly #outOfTime: () => boolean;
  #lent: Proofs | undefined;
  #turn = 0;

  /** `lemmas` is called only when a turn is due. */
  constructor(target: Target, lemmas: () => Proofs, outOfTime: () => boolean) {
    this.#target = target;
    this.#lemmas = lemmas;
    this.#outOfTime = outOfTime;
  }

  /** Takes the turns that are due when the search alone has taken so many steps. */
  advance(alone: number): void {
    while (!this.found && this.#turn < TURNS.length && alone >= TURNS[this.#turn].due) {
      const { limit } = TURNS[this.#turn++];
      this.#lent ??= this.#lemmas();
      const result = this.#lent.length > 0 ? this.#attempt(this.#lent, limit) : undefined;
      if (!result || result.stuck) this.#turn = TURNS.length;
      this.found = result?.found;
      this.steps += result?.steps ?? 0;
    }
  }

  /** A damaged lemma can make anything go wrong, and must cost only this attempt. */
  #attempt(lent: Proofs, limit: number): ReturnType<typeof attempt> | undefined {
    try {
      return attempt(this.#target, lent, limit, this.#outOfTime);
    } catch {
      return undefined;
    }
  }
}
