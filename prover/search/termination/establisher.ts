/** Proves the prover's own conjectures, each with bounded effort. */
import { type Conjecture, conjecture, statementOf } from '../../trusted/logic/conjecture.ts';
import { and, conjuncts } from '../../trusted/logic/formulas.ts';
import type { Context } from '../context.ts';
import { conjunctOf } from '../laws.ts';
import { cite } from '../lemmas.ts';
import { after, assume, by, fix, hypothesis } from '../proofs.ts';
import { Search } from '../search.ts';
import { Diverged } from '../simplifier.ts';

/** What one conjecture may take: so many steps, with lemmas nested so deep. */
export interface Allowance {
  readonly steps: number;
  readonly depth: number;
  readonly outOfTime: () => boolean;
}

export class Establisher {
  readonly #context: Context;
  readonly #allowance: Allowance;

  constructor(context: Context, allowance: Allowance) {
    this.#context = context;
    this.#allowance = allowance;
  }

  /** Laws about the parts of one result may hold by induction only together. */
  readonly establish = (conjectures: readonly Conjecture[]): boolean => {
    const search = new Search(this.#context);
    const proves = (claim: Conjecture): boolean =>
      this.bounded(() => {
        const { steps, depth } = this.#allowance;
        if (!search.prove(claim, 1) && depth > 1) search.byCuttingAlone(claim, steps);
        return search.prove(claim, depth);
      }) !== undefined;
    const whole =
      conjectures.length > 1 &&
      conjecture(conjectures[0].premises, and(conjectures.map(({ conclusion }) => conclusion)));
    if (!whole || !proves(whole)) return conjectures.map(proves).every(Boolean);
    this.separate(whole);
    return true;
  };

  /** Makes a lemma of each conjunct of a lemma. */
  separate(whole: Conjecture): void {
    const { variables, premises, conclusion } = whole;
    const instance = {
      ...cite(statementOf(whole), variables),
      proofs: premises.map((premise) => by(hypothesis(premise)).proof),
    };
    for (const part of conjuncts(conclusion).filter((each) => each !== conclusion)) {
      const proved = by(conjunctOf(conclusion, part, instance));
      this.#context.lemmas.add(
        statementOf({ ...whole, conclusion: part }),
        after([...variables.map(fix), ...premises.map(assume)], proved).proof,
      );
    }
  }

  /** Undefined if the work does not finish within the allowance. */
  bounded<T>(work: () => T): T | undefined {
    try {
      return this.#context.effort.within(this.#allowance.steps, this.#allowance.outOfTime, work);
    } catch (error) {
      if (error instanceof Diverged) return undefined;
      throw error;
    }
  }
}
