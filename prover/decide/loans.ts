/** Which lemmas a goal borrows, and how much effort each kind is worth beside the search that goes alone. */
import { usesContainers } from '../library/container-laws.ts';
import { standardLaws } from '../library/standard-laws.ts';
import type { Loan } from '../search/portfolio.ts';
import type { Proofs } from '../search/proven.ts';
import type { Technique } from '../search/techniques.ts';
import { ContainerLoans } from './container-loans.ts';
import { derivationLoans } from './derivation-loans.ts';
import { followingLoans } from './following-loans.ts';
import type { Problem } from './problem.ts';

/** The goal is matched against so many of the nearest proofs at once, and against all the others later. */
const NEAREST = 24;

/** In steps of the search that goes alone. The verifier starts sooner where its share is greater. */
const VERIFIER_START = 20_000;
const MOST_SHARE = 4;

/** The more functions a goal reaches, the more cases it has, and the likelier it is that the verifier proves it first. */
function verifierShare(functions: number): number {
  return Math.min(MOST_SHARE, Math.max(0.25, functions ** 2 / 50));
}

function once(make: () => Proofs): () => Proofs {
  let proofs: Proofs | undefined;
  return () => (proofs ??= make());
}

/** `stored` are the library's lemmas. Their loan is small, so that no library can cost a proof. */
export function loansFor(
  problem: Pick<Problem, 'pool' | 'property' | 'theory'>,
  stored: () => Proofs,
  without: readonly Technique[],
  outOfTime: () => boolean,
): readonly Loan[] {
  const { pool, property } = problem;
  const shares = !without.includes('sharing');
  let ranked: readonly Proofs[] | undefined;
  const proved = (): readonly Proofs[] => (ranked ??= pool.proofsFor(property));
  const rules = once(() => pool.rulesAmong(property, proved()));
  const scope = pool.scopeOf(property);
  const containers =
    scope && usesContainers(scope) ? new ContainerLoans(problem, scope, outOfTime) : undefined;
  const laws = once(() => (scope ? [...standardLaws(scope), ...(containers?.laws() ?? [])] : []));
  const nearest = once(() => proved().slice(0, NEAREST).flat());
  const beside = (own: Proofs, others: () => Proofs): Proofs => (own.length > 0 ? [...others(), ...own] : []);
  const share = Math.max(containers ? 1 : 0, verifierShare(scope?.functions.size ?? 0));
  const verifier = { use: 'verifier', limit: Infinity, common: shares ? pool.common : undefined } as const;
  // Little can be proved of maps and sets but by their laws.
  const start = VERIFIER_START / (containers ? MOST_SHARE : Math.max(1, share));
  const verifiers: readonly Loan[] = [
    { ...verifier, start, share, isLasting: true, proofs: shares ? laws : () => [] },
    {
      ...verifier,
      start: start + VERIFIER_START,
      share: share / 2,
      proofs: once(() => (shares ? beside(nearest(), laws) : [])),
    },
    ...(containers && shares
      ? [
          {
            ...verifier,
            start: 2 * start,
            share,
            proofs: once(() => beside(containers.contracts(), () => [...laws(), ...nearest()])),
          },
        ]
      : []),
  ];
  const others: readonly Loan[] = [
    {
      use: 'instances',
      start: 2_000,
      share: 1,
      limit: 25_000,
      proofs: nearest,
    },
    {
      use: 'instances',
      start: 40_000,
      share: 1,
      limit: 25_000,
      proofs: once(() => proved().slice(NEAREST).flat()),
    },
    { use: 'rules', start: 8_000, share: 0.6, limit: Infinity, proofs: () => beside(rules(), laws) },
    { use: 'rules', start: 10_000, share: 0.25, limit: 100_000, proofs: laws },
    {
      use: 'rules',
      start: 8_000,
      share: 0.08,
      limit: 32_000,
      proofs: once(() => beside(stored(), () => [...laws(), ...rules()])),
    },
  ];
  const lent = once(() => (shares ? [...laws(), ...nearest()] : []));
  return [
    ...(without.includes('verifier') ? [] : derivationLoans(problem, lent)),
    ...(shares ? [...others, ...followingLoans(problem)] : []),
    ...(without.includes('verifier') ? [] : verifiers),
  ];
}
