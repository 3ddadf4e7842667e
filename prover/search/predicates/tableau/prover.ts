/** Proves a statement about inductive predicates by the tableau: at once, or in the cases of one induction or two. */
import { type Conjecture, statementOf } from '../../../trusted/logic/conjecture.ts';
import { implies } from '../../../trusted/logic/formulas.ts';
import { headName, type Term } from '../../../trusted/logic/terms.ts';
import { Explorer } from '../../conjectures/explorer.ts';
import type { Context } from '../../context.ts';
import type { Chooser } from '../../induction/schemes.ts';
import type { Proved } from '../../proofs.ts';
import { hypothesesOf } from '../../sequent.ts';
import {
  awaitInduction,
  dropExistentials,
  extensionality,
  splitConjunction,
  splitEquivalence,
} from '../../tactics/connectives.ts';
import { byScheme, simultaneousInduction } from '../../tactics/induction.ts';
import { invertDecisive } from '../../tactics/inversion.ts';
import { folding, introduce, simplify, unfolding } from '../../tactics/simplification.ts';
import {
  anyOf,
  fail,
  firstOf,
  lazily,
  sequence,
  type Tactic,
  waterfall,
  when,
} from '../../tactics/tactic.ts';
import { transitivityOf } from './closures.ts';
import {
  equatesLoop,
  inductionsOn,
  inductionsOnLoops,
  resolvePins,
  unfoldConclusion,
  unfoldHypothesis,
  unsimplified,
} from './inductions.ts';
import { byTableau } from './search.ts';
import { Sources } from './sources.ts';
import { LIKELY_INDUCTIONS, ROUNDS } from './tuning.ts';

type Round = (typeof ROUNDS)[number];

const takeApart = firstOf(splitConjunction, splitEquivalence, (context, goal) =>
  extensionality(context, { ...goal, awaitsInduction: false }),
);
const tidy = waterfall(dropExistentials, resolvePins);
const expose = waterfall(unfoldConclusion, unfoldHypothesis, dropExistentials);

export class TableauProver {
  readonly #context: Context;
  readonly #explorer: Explorer;
  readonly #witnesses: readonly Term[];
  /** By its hypotheses and conclusion, each goal that has been closed, or else the greatest effort at which it was not. */
  readonly #outcomes = new Map<Term, Proved | number>();
  #sources: Sources | undefined;
  #round = 0;

  /** `witnesses` are terms that the user's proof gives as values. */
  constructor(context: Context, witnesses: readonly Term[] = []) {
    this.#context = context;
    this.#explorer = new Explorer(context);
    this.#witnesses = witnesses;
  }

  get stuck(): boolean {
    return this.#round >= ROUNDS.length;
  }

  get isLate(): boolean {
    return this.#round >= ROUNDS.length - 1;
  }

  /** Runs the next round. One that is cut off is taken up again, with the cases that it has closed. */
  advance(goal: Conjecture): void {
    if (this.#round === 0)
      for (const law of transitivityOf(this.#context, statementOf(goal))) this.prove(law, 0, true);
    if (!this.prove(goal, this.#round, false)) this.#round++;
  }

  /** Keeps the conjecture as a lemma if it can be proved in this round. */
  prove(conjecture: Conjecture, round: number, inert: boolean): boolean {
    this.#sources = new Sources(this.#context, statementOf(conjecture), this.#witnesses);
    const tactic = folding(unsimplified, sequence(awaitInduction, introduce, this.#attempts(round)));
    const method = { name: `tableau ${round} ${this.#context.lemmas.version}`, depth: round, tactic, inert };
    const isProved = this.#explorer.prove(conjecture, method) !== undefined;
    if (isProved) this.#outcomes.clear();
    return isProved;
  }

  /** The likeliest induction is one round ahead, and the less likely attempts stay one behind. */
  #attempts(round: number): Tactic {
    const [briefly, close, thoroughly] = [
      Math.max(0, round - 1),
      round,
      Math.min(round + 1, ROUNDS.length - 1),
    ].map((each) => this.#closing(ROUNDS[each]));
    const by =
      (choose: Chooser, from: number, to: number): Tactic =>
      (context, goal) =>
        choose(context, goal)
          .slice(from, to)
          .map((scheme) => byScheme(context, goal, scheme));
    const byLoop = (closing: Tactic): Tactic =>
      unfolding(
        ({ opaque }) => [...opaque].filter((each) => headName(each) !== '='),
        sequence(
          resimplify,
          waterfall(takeApart, dropExistentials, invertDecisive),
          anyOf(briefly, sequence(by(inductionsOnLoops, 0, 1), tidy, closing)),
        ),
      );
    const inCase = (closing: Tactic): Tactic => sequence(tidy, anyOf(closing, byLoop(closing)), fail);
    const attempts: Tactic = sequence(
      expose,
      anyOf(
        briefly,
        when(equatesLoop, byLoop(close)),
        sequence(anyOf(simultaneousInduction, by(inductionsOn, 0, LIKELY_INDUCTIONS)), inCase(close)),
        close,
        sequence(by(inductionsOn, 0, 1), tidy, anyOf(close, byLoop(close), thoroughly), fail),
        sequence(
          takeApart,
          lazily(() => attempts),
        ),
        byLoop(close),

        sequence(by(inductionsOn, LIKELY_INDUCTIONS, ROUNDS[round].inductions), inCase(briefly)),
      ),
    );
    return anyOf(briefly, attempts, close);
  }

  #closing(round: Round): Tactic {
    return (context, goal) => {
      const [hypotheses, { conclusion }] = [hypothesesOf(goal), goal];
      const key = implies(hypotheses, conclusion);
      let outcome = this.#outcomes.get(key) ?? 0;
      if (typeof outcome === 'number' && outcome < round.steps) {
        outcome =
          byTableau(context, { hypotheses, conclusion }, this.#sources as Sources, round) ?? round.steps;
        this.#outcomes.set(key, outcome);
      }
      const proved = outcome;
      return typeof proved === 'number' ? [] : [(): Proved => proved];
    };
  }
}

/** Simplifies the hypotheses anew, as is due when functions are no longer folded. */
const resimplify: Tactic = (context, goal) => simplify(context, { ...goal, version: -1 });
