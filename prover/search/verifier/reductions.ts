/** Proves a goal by a reduction to lemmas of a known form, where one applies. Each of those is a goal in its own right. */
import { type Conjecture, statementOf } from '../../trusted/logic/conjecture.ts';
import { implies } from '../../trusted/logic/formulas.ts';
import { substitute } from '../../trusted/logic/substitution.ts';
import type { Term } from '../../trusted/logic/terms.ts';
import { byInvariantsOfValues } from '../conjectures/built-values.ts';
import type { Guess } from '../conjectures/contracts/contracts.ts';
import { byFields } from '../conjectures/fields.ts';
import type { Vocabulary } from '../conjectures/lists/vocabulary.ts';
import type { Reduction } from '../conjectures/reduction.ts';
import { byKeys, type KeyReduction } from '../conjectures/trees/keyed-views.ts';
import type { Context } from '../context.ts';
import { cite } from '../lemmas.ts';
import { by, type Proved } from '../proofs.ts';
import { concludeFrom } from './facts.ts';

/** The goals of a module need the same lemmas for their reductions, and each is proved once, even for a goal that then fails. */
export interface LemmaStore {
  /** Says whether the statement is now a lemma. */
  recall(statement: Term): boolean;
  keep(statement: Term): void;
}

/** What the verifier does for a reduction. */
export interface Prover {
  readonly store?: LemmaStore;
  /** Proves a goal as it stands, and keeps it as a lemma. With `isBrief`, it soon gives up. */
  readonly establish: (goal: Guess, isBrief: boolean) => boolean;
  /** Proves a formula without an induction of its own, as a part of the proof of `goal`. */
  readonly close: (formula: Term, goal: Conjecture) => Proved | undefined;
}

export class Reductions {
  /** Whether a lemma of some reduction has been proved. */
  hasBegun = false;
  readonly #context: Context;
  /** It has no lemmas. */
  readonly #bare: Context;
  readonly #words: Vocabulary;
  readonly #prover: Prover;
  /** By the goal's statement. */
  readonly #ofValues = new Map<Term, Reduction | undefined>();
  readonly #ofKeys = new Map<Term, KeyReduction | undefined>();

  constructor(context: Context, bare: Context, words: Vocabulary, prover: Prover) {
    this.#context = context;
    this.#bare = bare;
    this.#words = words;
    this.#prover = prover;
  }

  /** Says whether the goal is now a lemma, by a reduction or as it stands. If it is cut off, the next call takes it up again. */
  prove(goal: Conjecture): boolean {
    const reduction = this.#found(this.#ofValues, goal, byInvariantsOfValues);
    const proveLemma = (lemma: Guess): boolean => this.#byKeysOrAlone(lemma.conjecture);
    return (reduction && this.#reduces(goal, reduction, proveLemma)) || this.#byKeysOrAlone(goal);
  }

  /** Likewise, but only by the invariants of the values that the goal builds, with each lemma as it stands. */
  proveByValues(goal: Conjecture): boolean {
    const reduction = this.#found(this.#ofValues, goal, byInvariantsOfValues);
    return !!reduction && this.#reduces(goal, reduction, (lemma) => this.#prover.establish(lemma, false));
  }

  #byKeysOrAlone(goal: Conjecture): boolean {
    const { establish, store } = this.#prover;
    const fields = byFields(this.#bare, goal);
    if (fields?.main && this.#found(this.#ofKeys, fields.main.lemma, byKeys))
      return this.#reduces(goal, fields, (lemma) => this.#byKeysOrAlone(lemma.conjecture));
    const reduction = this.#context.lemmas.get(statementOf(goal))
      ? undefined
      : this.#found(this.#ofKeys, goal, byKeys);
    const isReady = reduction?.lemmas.every(
      ({ describes, conjecture }) => !describes || store?.recall(statementOf(conjecture)),
    );
    if (reduction && !reduction.isComposite && !isReady && establish({ conjecture: goal }, true)) return true;
    return (
      (reduction && this.#reduces(goal, reduction, (lemma) => establish(lemma, false))) ||
      establish({ conjecture: goal }, false)
    );
  }

  #found<T>(
    known: Map<Term, T | undefined>,
    goal: Conjecture,
    find: (context: Context, words: Vocabulary, goal: Conjecture) => T | undefined,
  ): T | undefined {
    const statement = statementOf(goal);
    if (!known.has(statement) && !this.#context.without.has('reductions'))
      known.set(statement, find(this.#bare, this.#words, goal));
    return known.get(statement);
  }

  #reduces(goal: Conjecture, { lemmas, main }: Reduction, prove: (lemma: Guess) => boolean): boolean {
    if (this.#context.lemmas.get(statementOf(goal))) return true;
    for (const lemma of lemmas) {
      const statement = statementOf(lemma.conjecture);
      this.#prover.store?.recall(statement);
      if (!prove(lemma)) return false;
      this.#prover.store?.keep(statement);
      this.hasBegun = true;
    }
    const facts = (main ? [main] : []).map(({ lemma, values }) => ({
      formula: substitute(implies(lemma.premises, lemma.conclusion), values),
      proved: by(
        cite(
          statementOf(lemma),
          lemma.variables.map((v) => values.get(v) ?? v),
        ),
      ),
    }));
    return concludeFrom(this.#context, goal, facts, (formula) => this.#prover.close(formula, goal));
  }
}
