/** The loan for the attempt that follows the user's own proof, in a language that has proofs. */
import type { ProofAttempt } from '../search/attempt.ts';
import type { Loan } from '../search/portfolio.ts';
import type { Proofs } from '../search/proven.ts';
import { Follower } from '../search/verifier/follower.ts';
import { storeOf } from '../search/verifier/store.ts';
import { equals } from '../trusted/logic/formulas.ts';
import type { Term } from '../trusted/logic/terms.ts';
import type { Precedents } from './lemma-pool.ts';
import type { Problem } from './problem.ts';

/** So many lemmas are tried that the proof does not cite. */
const MOST_FURTHER = 10;

/** In steps of the search that goes alone, which proves the easiest goals before this starts. */
const START = 1_500;
const SHARE = 12;

export function followingLoans({ pool, property }: Pick<Problem, 'pool' | 'property'>): readonly Loan[] {
  if (!pool.hasCitations) return [];
  let lent: Precedents | undefined;
  const chosen = (): Precedents => (lent ??= pool.precedentsFor(property, MOST_FURTHER));
  const prover = (attempt: ProofAttempt): Follower | undefined => {
    const { context, admitted } = attempt;
    const learnt = (proofs: readonly Proofs[]): Term[] =>
      proofs
        .flatMap((each) => each.slice(-1).map(({ statement }) => statement))
        .filter((each) => context.lemmas.get(each));
    const words = pool.listWords;
    for (const word of words) admitted.extend(equals(word, word));
    const axioms = context.lemmas.statements.filter((each) => context.lemmas.assumption(each));
    const given = { cited: [...axioms, ...learnt(chosen().cited)], further: learnt(chosen().further), words };
    return new Follower(context, given, storeOf(attempt, pool.common));
  };
  const proofs = (): Proofs => [...chosen().cited, ...chosen().further].flat();
  return [{ use: 'prover', prover, start: START, share: SHARE, limit: Infinity, proofs }];
}
