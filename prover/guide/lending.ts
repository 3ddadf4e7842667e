/** What a guided proof gets from outside itself: the file's other properties, and the work of a search. */
import { loansFor } from '../decide/loans.ts';
import type { Problem } from '../decide/problem.ts';
import { writeCertificate } from '../library/certificate.ts';
import { Agenda } from '../search/agenda.ts';
import { ProofAttempt } from '../search/attempt.ts';
import { type Formulation, formulationsOf } from '../search/formulations.ts';
import type { Admitted } from '../search/growing-theory.ts';
import { Portfolio } from '../search/portfolio.ts';
import type { Proofs } from '../search/proven.ts';
import type { Conjecture } from '../trusted/logic/conjecture.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { closure } from '../trusted/statement.ts';

export class Lender {
  readonly #problem: Problem;
  readonly #formulation: Formulation;
  readonly #admitted: Admitted;
  readonly #outOfTime: () => boolean;
  #statements: readonly Term[] | undefined;

  constructor(problem: Problem, formulation: Formulation, admitted: Admitted, outOfTime: () => boolean) {
    this.#problem = problem;
    this.#formulation = formulation;
    this.#admitted = admitted;
    this.#outOfTime = outOfTime;
  }

  /** The statements of the other properties that speak of nothing but what this one reaches. */
  get statements(): readonly Term[] {
    const { pool, property, theory } = this.#problem;
    return (this.#statements ??= pool.related(property).flatMap((other) => {
      const formulations = formulationsOf(theory.program, other.translate());
      const { statement } =
        formulations.find(({ name }) => name === this.#formulation.name) ?? formulations[0];
      return pool.scopeOf(property)?.concerns(closure(statement)) ? [closure(statement)] : [];
    }));
  }

  /** The certificate of a proof of the goal, if a search finds one. Its lemmas change none of the user's goals. */
  search(goal: Conjecture): string | undefined {
    const { identity } = this.#problem;
    const [agenda, outOfTime] = [new Agenda(), this.#outOfTime];
    const portfolio = new Portfolio(agenda, {
      formulations: [this.#formulation],
      begin: (formulation) => new ProofAttempt(formulation, this.#admitted, [goal]),
      granted: [],
      outOfTime,
    });
    portfolio.lend(loansFor(this.#problem, () => [], ['verifier'], outOfTime));
    agenda.runUntil(outOfTime);
    const claim = portfolio.best?.stored;
    return claim && writeCertificate({ claim, legend: identity.legend, final: false });
  }

  /** The derivations in such a certificate, in the names that the program has now. None has been checked. */
  proofsIn(certificate: string): Proofs {
    return this.#problem.identity.lemmasFrom([certificate]);
  }
}
