/** The lemmas that one goal of a module has proved in passing, and that the others need not prove again. */
import type { Term } from '../../trusted/logic/terms.ts';
import type { ProofAttempt } from '../attempt.ts';
import { type Proofs, proofsOf } from '../proven.ts';
import type { LemmaStore } from './reductions.ts';

/** `common` has their derivations, by their statements. */
export function storeOf(attempt: ProofAttempt, common: Map<Term, Proofs>): LemmaStore {
  const { lemmas } = attempt.context;
  return {
    recall(statement) {
      if (!lemmas.get(statement))
        attempt.learn((common.get(statement) ?? []).map((proven) => ({ ...proven, inert: true })));
      return lemmas.get(statement) !== undefined;
    },
    keep(statement) {
      const lemma = lemmas.get(statement);
      if (lemma && !common.has(statement)) common.set(statement, proofsOf(lemmas, [lemma]));
    },
  };
}
