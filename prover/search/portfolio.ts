/**
 * The proof attempts at one goal: in each formulation one that goes alone, so that no lemma can lead it astray, and one
 * for each loan of lemmas. They are jobs on the agenda. A proof that assumes something is accepted only after the
 * formulations that assume less have had a last chance.
 */
import { type Assumption, isAmong } from '../trusted/assumptions.ts';
import { statementOf } from '../trusted/logic/conjecture.ts';
import type { Term } from '../trusted/logic/terms.ts';
import type { Agenda, Job } from './agenda.ts';
import type { ProofAttempt, StoredProof } from './attempt.ts';
import { borrow } from './borrowing.ts';
import type { Context } from './context.ts';
import type { Formulation } from './formulations.ts';
import { after } from './proofs.ts';
import { isScaffolding, type Proofs } from './proven.ts';
import { smt } from './smt/solver.ts';
import type { Strategy } from './strategy.ts';
import { inventedIn } from './termination/sizes.ts';
import { VERIFIER } from './tuning.ts';
import { opened } from './verifier/goals.ts';
import { storeOf } from './verifier/store.ts';
import { Verifier } from './verifier/verifier.ts';

/** A formulation that assumes something waits for so many steps of the one that does not. */
const HEAD_START = 4_000;
/** A stage is broken off after this, or after twice the steps that its attempt has had. */
const LEAST_TURN = 20_000;
/** Once there is a proof, a formulation that assumes less gets this, and twice the steps that the proof took. */
const LAST_CHANCE = 12_000;
/** One with the laws of a class gets this much more. It is likely to succeed, but has to find the facts of arithmetic that the other had for free. */
const LAWFUL_CHANCE = 120_000;
/** What is left of an attempt's share once its likelier methods have failed. */
const LATE_SHARE = { strategy: 0.35, verifier: 0.3 };
/** Likewise for a formulation that is a long shot. It also starts later. */
const LONG_SHOT_SHARE = 0.2;
/** Once the generated values are seen to have an invariant, the proof that uses it is the likeliest. */
const REDUCING_SHARE = 4;
/** For each lemma, to put it in normal form. */
const BORROWING_EFFORT = 1_000;

/** What takes an attempt's goal through its stages. */
export type Prover = Pick<Strategy, 'advance' | 'stuck' | 'isLate'>;

/** Lemmas from elsewhere, and the effort that an attempt with them is worth. */
export interface Loan extends Pick<Job, 'start' | 'share'> {
  /** They become rewrite rules for the strategy, or the solver takes instances of them: for the goal as it is, or for the verifier. The loan's own `prover` may cite them. */
  readonly use: 'rules' | 'instances' | 'verifier' | 'prover';
  /** Makes what searches in place of the strategy, or nothing if that does not apply. Its attempt is made even with no lemmas. */
  readonly prover?: (attempt: ProofAttempt) => Prover | undefined;
  /** In steps. */
  readonly limit: number;
  /** Its attempt goes on when there are new loans, and is made even with no lemmas. */
  readonly isLasting?: boolean;
  /** By their statements, the lemmas of reductions that any goal of the module has proved. Its verifier adds to them. */
  readonly common?: Map<Term, Proofs>;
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
  verifier?: Verifier;
  /** What searches in place of the strategy: the verifier, or the prover of the loan. */
  prover?: Prover;
  /** The steps that its tests count for on the agenda, though against no limit. */
  testing: number;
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

  /** That of all its attempts together. */
  get share(): number {
    return this.#lines.reduce((sum, line) => sum + (line.isOver ? 0 : line.share), 0);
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

  /** These take the place of the earlier loans, but for a lasting one. */
  lend(loans: readonly Loan[]): void {
    const hasLasting = this.#lines.some(({ loan }) => loan?.isLasting);
    for (const line of this.#lines) if (line.loan && !line.loan.isLasting) line.limit = 0;
    for (const loan of this.best ? [] : loans) if (!loan.isLasting || !hasLasting) this.#addLines(loan);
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
      const more = line.formulation.withLaws ? LAWFUL_CHANCE : 0;
      line.limit = Math.min(line.limit, hasChance ? line.steps + steps + more : 0);
    }
  }

  #addLines(loan: Loan | undefined): void {
    const { formulations } = this.#setting;
    for (const [i, formulation] of formulations.entries()) {
      // While a proof for all values is tried, that is the likelier, until the generated values are seen to have an invariant.
      const isNarrower = formulation.isGenerated && !formulations[0].isGenerated;
      const delay = (formulation.isLongShot ? LONG_SHOT_SHARE ** 2 : 1) * (isNarrower ? LONG_SHOT_SHARE : 1);
      const line: Line = {
        formulation,
        loan,
        start: (loan?.start ?? 0) + (i > 0 ? HEAD_START / delay : 0),
        get share() {
          const isLate = (line.prover ?? line.attempt?.strategy)?.isLate === true;
          return (
            (loan?.share ?? 1) *
            (formulation.isLongShot ? LONG_SHOT_SHARE : 1) *
            (isNarrower ? (line.verifier?.isReducing ? REDUCING_SHARE : LONG_SHOT_SHARE) : 1) *
            (isLate ? LATE_SHARE[line.verifier ? 'verifier' : 'strategy'] : 1)
          );
        },
        testing: 0,
        limit: formulation.isHopeless ? 0 : (loan?.limit ?? Infinity),
        get steps() {
          return (line.attempt?.context.effort.steps ?? 0) + line.testing;
        },
        get isOver() {
          return line.steps >= line.limit || (line.prover ?? line.attempt?.strategy)?.stuck === true;
        },
        takeTurn: () => this.#takeTurn(line),
      };
      this.#lines.push(line);
      this.#agenda.add(line);
    }
  }

  #begin(line: Line): ProofAttempt | undefined {
    const lent = line.loan?.proofs();
    line.attempt =
      lent?.length === 0 && !line.loan?.isLasting && !line.loan?.prover
        ? undefined
        : this.#setting.begin(line.formulation);
    if (!line.attempt) line.limit = -1;
    else if (lent && line.loan?.use === 'rules') this.#borrow(line.attempt, line.attempt.adapted(lent));
    else if (lent)
      line.attempt.learn(line.attempt.adapted(lent).map((proven) => ({ ...proven, inert: true })));
    if (line.attempt?.goal && line.loan?.use === 'verifier') {
      const { context, goal } = line.attempt;
      line.prover = line.verifier = new Verifier(context, goal, citable(context), {
        predicates: line.attempt.possibleInvariants(),
        store: line.loan.common && storeOf(line.attempt, line.loan.common),
      });
    }
    if (line.attempt && line.loan?.prover) {
      line.prover = line.loan.prover(line.attempt);
      if (!line.prover) line.limit = 0;
    }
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
    if (!attempt || (loan?.prover && !line.prover)) return;
    const { tester } = attempt.context;
    const before = tester.steps;
    if (loan?.use === 'instances') {
      attempt.context.effort.within(line.limit, outOfTime, () => closeByInstances(attempt));
      line.limit = 0;
    } else {
      const steps = Math.min(
        Math.max(LEAST_TURN * (line.verifier ? 2 * line.share : 1), 2 * line.steps),
        line.limit - line.steps,
      );
      attempt.advance(steps, () => outOfTime() || tester.steps - before > steps, line.prover);
    }
    line.testing += tester.steps - before;
    line.limit += line.limit > 0 ? tester.steps - before : 0;
    if (attempt.isProved) this.accept(attempt, loan);
  }
}

/** Those about the prover's own functions would only bring those into a goal. */
function citable({ lemmas }: Context): readonly Term[] {
  return lemmas.statements.filter(
    (statement) => inventedIn(statement).length === 0 && !isScaffolding(statement),
  );
}

function closeByInstances(attempt: ProofAttempt): void {
  const { context } = attempt;
  for (let { goal } = attempt; goal; goal = attempt.goal) {
    const open = opened(statementOf(goal), goal.variables);
    const { proved } = smt(context, { ...open, lemmas: citable(context), ...VERIFIER.rounds[0] });
    if (!proved) return;
    context.lemmas.keep(statementOf(goal), after(open.moves, proved).proof);
  }
}
