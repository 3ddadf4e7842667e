/** The search for a second proof, that a claim which has been proved reaches no crash. It can be paused like the first. */
import { Agenda } from '../search/agenda.ts';
import type { ProofAttempt, StoredProof } from '../search/attempt.ts';
import type { Formulation } from '../search/formulations.ts';
import type { Settling } from '../search/growing-theory.ts';
import { type Loan, Portfolio } from '../search/portfolio.ts';
import type { Assumption } from '../trusted/assumptions.ts';
import type { Problem } from './problem.ts';

/** With a proof in hand, the user is kept waiting for only so many steps, and as many again when there are new lemmas. */
const EFFORT = 300_000;

export class SafetySearch {
  readonly agenda = new Agenda();
  readonly portfolio: Portfolio;
  #limit = EFFORT;

  /** `granted` is what the claim assumes anyway. */
  constructor(
    { theory }: Problem,
    formulations: readonly Formulation[],
    claims: Portfolio,
    claim: ProofAttempt,
    granted: readonly Assumption[],
    settling: Settling,
  ) {
    const begin = (formulation: Formulation): ProofAttempt | undefined => {
      const base = claims.attemptAt(formulation)?.admitted;
      const attempt = base && theory.safetyAttempt(formulation, base, settling);
      attempt?.learn(claim.stored.proofs.slice(0, -1));
      return attempt;
    };
    this.portfolio = new Portfolio(this.agenda, {
      formulations,
      begin,
      granted,
      outOfTime: settling.outOfTime,
    });
  }

  get isOver(): boolean {
    return this.portfolio.isOver || this.portfolio.steps >= this.#limit;
  }

  /** Takes up what the library holds. */
  recall(stored: StoredProof | undefined): void {
    const recalled = stored && this.portfolio.recall(stored);
    if (recalled) this.portfolio.accept(recalled);
  }

  lend(loans: readonly Loan[]): void {
    this.#limit = this.portfolio.steps + EFFORT;
    this.portfolio.lend(loans);
  }
}
