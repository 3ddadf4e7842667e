/** Which lemmas a goal borrows, and how much effort each kind is worth beside the search that goes alone. */
import type { Property } from '../languages/translation.ts';
import { standardLaws } from '../library/standard-laws.ts';
import type { Loan } from '../search/portfolio.ts';
import type { Proofs } from '../search/proven.ts';
import type { LemmaPool } from './lemma-pool.ts';

/** The goal is matched against so many of the nearest proofs at once, and against all the others later. */
const NEAREST = 24;

function once(make: () => Proofs): () => Proofs {
  let proofs: Proofs | undefined;
  return () => (proofs ??= make());
}

/** `stored` are the library's lemmas. Their loan is small, so that no library can cost a proof. */
export function loansFor(pool: LemmaPool, property: Property, stored: () => Proofs): readonly Loan[] {
  let ranked: readonly Proofs[] | undefined;
  const proved = (): readonly Proofs[] => (ranked ??= pool.proofsFor(property));
  const rules = once(() => pool.rulesAmong(property, proved()));
  const laws = once(() => {
    const scope = pool.scopeOf(property);
    return scope ? standardLaws(scope) : [];
  });
  const beside = (own: Proofs, others: () => Proofs): Proofs => (own.length > 0 ? [...others(), ...own] : []);
  return [
    {
      use: 'instances',
      start: 2_000,
      share: 1,
      limit: 100_000,
      proofs: once(() => proved().slice(0, NEAREST).flat()),
    },
    {
      use: 'instances',
      start: 40_000,
      share: 1,
      limit: 100_000,
      proofs: once(() => proved().slice(NEAREST).flat()),
    },
    { use: 'rules', start: 8_000, share: 1, limit: Infinity, proofs: () => beside(rules(), laws) },
    { use: 'rules', start: 10_000, share: 0.25, limit: 100_000, proofs: laws },
    {
      use: 'rules',
      start: 8_000,
      share: 0.08,
      limit: 32_000,
      proofs: once(() => beside(stored(), () => [...laws(), ...rules()])),
    },
  ];
}
