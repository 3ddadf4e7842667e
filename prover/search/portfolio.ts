/**
 * The proof attempts at one goal: in each formulation one that goes alone, so that no lemma can lead it astray, and one
 * for each loan of lemmas. They are jobs on the agenda. A proof that assumes something is accepted only after the
 * formulations that assume less have had a last chance.
 */
import { type Assumption, isAmong } from '../trusted/assumptions.ts';
import type { Agenda, Job } from './agenda.ts';
import type { ProofAttempt, StoredProof } from './attempt.ts';
import { borrow } from './borrowing.ts';
import type { Formulation } from './formulations.ts';
import type { Proofs } from './proven.ts';
import { byLemmaInstances } from './lemma-instances.ts';

/** A formulation that assumes something waits for so many steps of the one that does not. */
const HEAD_START = 4_000;
/** A stage is broken off after this, or after twice the steps that its attempt has had. */
const LEAST_TURN = 20_000;
/** Once there is a proof, a formulation that assumes less gets this, and twice the steps that the proof took. */
const LAST_CHANCE = 12_000;
/** For each lemma, to put it in normal form. */
const BORROWING_EFFORT = 1_000;

/** Lemmas from elsewhere, and the effort that an attempt with them is worth. */
export interface Loan extends Pick<Job, 'start' | 'share'> {
  /** They become rewrite rules for the whole strategy, or else the goal is only matched against them. */
  readonly use: 'rules' | 'instances';
  /** In steps. */
  readonly limit: number;
  /** Asked for at the first turn. */
  readonly proofs: () => Proofs;
}

export interface Setting {
  /** Those that assume least come first. */
  readonly formulations: readonly Formulation[];
  /** A new attempt. Some formulations have none. */
  readonly begin: (formulation: Formulation) => ProofAttempt | undefined;
  /** What is assumed anyway, and so costs nothing. */
  readonly granted: readonly Assumption[];
  readonly outOfTime: () => boolean;
}

/** One attempt as a job. It is made at its first turn. */
interface Line extends Job {
  readonly formulation: Formulation;
  readonly loan: Loan | undefined;
  attempt?: ProofAttempt;
  /** In steps. */
  limit: number;
}

export class Portfolio {
  /** Of the attempts that have succeeded, the one that assumes least. */
  best: ProofAttempt | undefined;
  readonly #agenda: Agenda;
  readonly #setting: Setting;
  readonly #lines: Line[] = [];

  constructor(agenda: Agenda, setting: Setting) {
    this.#agenda = agenda;
    this.#setting = setting;
    this.#addLines(undefined);
  }

  get steps(): number {
    return this.#lines.reduce((sum, { steps }) => sum + steps, 0);
  }

  /** More effort would change nothing. */
  get isOver(): boolean {
    return this.#lines.every(({ isOver }) => isOver);
  }

  /** The attempts that go alone and have begun. */
  get attempts(): readonly ProofAttempt[] {
    return this.#lines.flatMap(({ loan, attempt }) => (!loan && attempt) || []);
  }

  /** The attempt that goes alone in a formulation. */
  attemptAt(formulation: Formulation): ProofAttempt | undefined {
    const line = this.#lines.find((each) => each.formulation === formulation) as Line;
    return line.attempt ?? (line.limit >= 0 ? this.#begin(line) : undefined);
  }

  /** The attempt that stored derivations finish, if they do. */
  recall({ reading, proofs }: StoredProof): ProofAttempt | undefined {
    const line = this.#lines.find(({ formulation }) => formulation.name === reading);
    const attempt = line && this.attemptAt(line.formulation);
    attempt?.learn(proofs);
    return attempt?.isProved ? attempt : undefined;
  }

  /** These take the place of all earlier loans. */
  lend(loans: readonly Loan[]): void {
    for (const line of this.#lines) if (line.loan) line.limit = 0;
    for (const loan of this.best ? [] : loans) this.#addLines(loan);
  }

  giveUp(): void {
    for (const line of this.#lines) line.limit = Math.min(line.limit, 0);
  }

  /** Takes an attempt that has succeeded, with the loan by which it did. */
  accept(found: ProofAttempt, loan?: Loan): void {
    const { formulations, granted } = this.#setting;
    const purerThan = ({ assumptions, formulation }: ProofAttempt): readonly Formulation[] =>
      assumptions.every((each) => isAmong(each, granted))
        ? []
        : formulations.slice(0, formulations.indexOf(formulation));
    let best = found;
    for (const formulation of purerThan(found)) {
      if (best === found) best = this.recall({ ...found.stored, reading: formulation.name }) ?? found;
    }
    this.best = best;
    const [purer, steps] = [purerThan(best), LAST_CHANCE + 2 * found.context.effort.steps];
    for (const line of this.#lines) {
      const hasChance = purer.includes(line.formulation) && (!line.loan || line.loan === loan);
      line.limit = Math.min(line.limit, hasChance ? line.steps + steps : 0);
    }
  }

  #addLines(loan: Loan | undefined): void {
    for (const [i, formulation] of this.#setting.formulations.entries()) {
      const line: Line = {
        formulation,
        loan,
        start: (loan?.start ?? 0) + (i > 0 ? HEAD_START : 0),
        share: loan?.share ?? 1,
        limit: loan?.limit ?? Infinity,
        get steps() {
          return line.attempt?.context.effort.steps ?? 0;
        },
        get isOver() {
          return line.steps >= line.limit || line.attempt?.strategy.stuck === true;
        },
        takeTurn: () => this.#takeTurn(line),
      };
      this.#lines.push(line);
      this.#agenda.add(line);
    }
  }

  #begin(line: Line): ProofAttempt | undefined {
    const lent = line.loan?.proofs();
    line.attempt = lent?.length === 0 ? undefined : this.#setting.begin(line.formulation);
    if (!line.attempt) line.limit = -1;
    else if (lent && line.loan?.use === 'rules') this.#borrow(line.attempt, lent);
    return line.attempt;
  }

  #borrow(attempt: ProofAttempt, lent: Proofs): void {
    const usable = lent.filter((proven) => attempt.admits(proven));
    attempt.context.effort.within(BORROWING_EFFORT * lent.length, this.#setting.outOfTime, () =>
      borrow(attempt.context, usable, (proofs) => attempt.learn(proofs)),
    );
  }

  #takeTurn(line: Line): void {
    const { outOfTime } = this.#setting;
    const { loan } = line;
    const attempt = line.attempt ?? this.#begin(line);
    if (!attempt) return;
    if (loan?.use === 'instances') {
      attempt.learn(loan.proofs().map((proven) => ({ ...proven, inert: true })));
      attempt.context.effort.within(line.limit, outOfTime, () => closeByInstances(attempt));
      line.limit = 0;
    } else
      attempt.advance(Math.min(Math.max(LEAST_TURN, 2 * line.steps), line.limit - line.steps), outOfTime);
    if (attempt.isProved) this.accept(attempt, loan);
  }
}

function closeByInstances(attempt: ProofAttempt): void {
  while (attempt.goal && byLemmaInstances(attempt.context, attempt.goal));
}
