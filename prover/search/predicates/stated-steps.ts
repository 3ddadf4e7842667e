/** Proves what the user's own proof claims on its way, and then the goal with those lemmas. A claim is never assumed. */
import type { Claim, Written } from '../../trusted/hints.ts';
import { type Conjecture, conjecture, openUp, statementOf } from '../../trusted/logic/conjecture.ts';
import { FALSE, implies, TRUE } from '../../trusted/logic/formulas.ts';
import type { Term } from '../../trusted/logic/terms.ts';
import type { ProofAttempt } from '../attempt.ts';
import { hasQuantifier, subsumes } from '../conjecture.ts';
import { TRIVIAL } from '../proofs.ts';
import { simplified } from '../simplifier.ts';
import { Strategy } from '../strategy.ts';
import { TableauProver } from './tableau/prover.ts';

/** So many claims are tried, and each has so many steps of the strategy and of the tableau. */
const MOST_CLAIMS = 16;
const STEPS_PER_CLAIM = 15_000;

export class StatedSteps {
  readonly #attempt: ProofAttempt;
  readonly #tableau: TableauProver;
  readonly #claims: Claim[];
  #isHelped: boolean;
  #turns = 0;

  constructor(attempt: ProofAttempt, { claims, terms }: Written) {
    const isAdmitted = (statement: Term): boolean => attempt.admits({ statement, proof: TRIVIAL });
    const witnesses = terms.filter(isAdmitted);
    this.#attempt = attempt;
    this.#tableau = new TableauProver(attempt.context, witnesses);
    this.#claims = claims
      .filter((each) => isAdmitted(implies(each.assumptions, each.conclusion)))
      .slice(0, MOST_CLAIMS);
    this.#isHelped = witnesses.length > 0;
  }

  /** With no lemma and no term from the proof, it would only repeat the other attempts. */
  get stuck(): boolean {
    return (
      this.#claims.length === 0 && (!this.#isHelped || (this.#tableau.stuck && this.#attempt.strategy.stuck))
    );
  }

  get isLate(): boolean {
    return this.#claims.length === 0 && this.#tableau.isLate;
  }

  advance(goal: Conjecture): void {
    const { strategy } = this.#attempt;
    if (this.#claims.length > 0) {
      const lemma = this.#conjectureOf(this.#claims[0], openUp(statementOf(goal)), goal);
      if (lemma && this.#proves(lemma)) this.#isHelped = true;
      this.#claims.shift();
    } else if (!this.#tableau.stuck && (strategy.stuck || this.#turns++ % 4 === 0))
      this.#tableau.advance(goal);
    else strategy.advance(goal);
  }

  /**
   * The claim with no assumption, or with those around it, or with the goal's premises too: the first that passes the
   * tests. Where tests cannot tell, it has them all.
   */
  #conjectureOf(
    { assumptions, conclusion }: Claim,
    whole: Conjecture,
    goal: Conjecture,
  ): Conjecture | undefined {
    const { context } = this.#attempt;
    if (conclusion === FALSE) return undefined;
    const given = [...goal.premises, ...openUp(goal.conclusion).premises];
    const variants = [[], assumptions, [...new Set([...given, ...assumptions])]].map((premises) =>
      conjecture(premises, conclusion),
    );
    const outcomeOf = (each: Conjecture): string | undefined =>
      hasQuantifier(each) ? undefined : context.tester.test(each.premises, each.conclusion);
    const last = variants[variants.length - 1];
    const chosen =
      variants.find((each) => outcomeOf(each) === 'holds') ??
      (outcomeOf(last) === 'false' ? undefined : last);
    const isIdle = (each: Conjecture): boolean =>
      (subsumes(each, whole) && subsumes(whole, each)) ||
      simplified(context, implies(each.premises, conclusion)) === TRUE;
    return chosen && !isIdle(chosen) ? chosen : undefined;
  }

  #proves(lemma: Conjecture): boolean {
    const { context } = this.#attempt;
    const isProved = (): boolean => context.lemmas.get(statementOf(lemma)) !== undefined;
    if (!hasQuantifier(lemma)) {
      const strategy = new Strategy(context, [lemma]);
      context.effort.atMost(STEPS_PER_CLAIM, () => {
        while (!isProved() && !strategy.stuck) strategy.advance(lemma);
      });
    }
    return (
      isProved() || context.effort.atMost(STEPS_PER_CLAIM, () => this.#tableau.prove(lemma, 0, true)) === true
    );
  }
}
