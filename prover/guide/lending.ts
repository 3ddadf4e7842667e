/** What a guided proof gets from outside its own theory: the file's other properties, and the work of a search. */
import { claimRung, type Limits } from '../decide/claims.ts';
import type { Identity } from '../decide/identity.ts';
import { Rung } from '../decide/rung.ts';
import type { Siblings } from '../decide/siblings.ts';
import type { Property } from '../languages/translation.ts';
import { borrow } from '../library/borrowing.ts';
import { type Evidence, type Proofs, writeCertificate } from '../library/certificate.ts';
import type { Reading } from '../trusted/interpretations.ts';
import type { Conjecture } from '../trusted/logic/conjecture.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { closure } from '../trusted/statement.ts';

const BORROWING_EFFORT = 1000;
/** A search with borrowed lemmas follows one without that has taken so many steps. */
const ALONE = 60_000;

export class Lender {
  readonly #siblings: Siblings;
  readonly #property: Property;
  readonly #identity: Identity;
  readonly #reading: Reading;
  readonly #limits: Limits;

  constructor(siblings: Siblings, property: Property, identity: Identity, reading: Reading, limits: Limits) {
    [this.#siblings, this.#property, this.#identity] = [siblings, property, identity];
    [this.#reading, this.#limits] = [reading, limits];
  }

  /** The statements of the other properties that speak of nothing but what this one reaches. */
  get statements(): readonly Term[] {
    const self = this.#siblings.of(this.#property);
    const others = self ? this.#siblings.relatedTo(self) : [];
    return others.flatMap(({ readings }) => {
      const { statement } = readings.find(({ name }) => name === this.#reading.name) ?? readings[0];
      return self?.scope.concerns(closure(statement)) ? [closure(statement)] : [];
    });
  }

  /** The certificate of a proof of the goal, if a search finds one. */
  search(goal: Conjecture): string | undefined {
    const claim = this.#prove(goal);
    return claim && writeCertificate({ claim, legend: this.#identity.legend, final: false });
  }

  /** The derivations in such a certificate, in the names that the program has now. None has been checked. */
  proofsIn(certificate: string): Proofs {
    return this.#identity.lemmasFrom([certificate]);
  }

  /** The search has a theory of its own, so that the lemmas which it finds change none of the user's goals. */
  #prove(goal: Conjecture): Evidence | undefined {
    const { outOfTime } = this.#limits;
    const self = this.#siblings.of(this.#property);
    const lent = [...(self?.laws ?? []), ...(self?.lemmas ?? [])];
    const build = (): Rung =>
      new Rung(this.#reading, (claimRung(this.#reading, this.#limits) as Rung).settled, [goal]);
    const alone = build();
    alone.advance(ALONE, outOfTime);
    if (!alone.proved && lent.length > 0) {
      const helped = build();
      helped.context.effort.within(BORROWING_EFFORT * lent.length, outOfTime, () =>
        borrow(helped.context, lent, (proofs) => helped.learn(proofs)),
      );
      helped.advance(4 * ALONE, outOfTime);
      if (helped.proved) return helped.evidence;
    }
    alone.advance(Infinity, outOfTime);
    return alone.proved ? alone.evidence : undefined;
  }
}
