/** What a property about maps and sets borrows: their laws at its keys, and that its own functions keep them valid. */
import { containerLaws, storedContainerLaws, supportOf } from '../library/container-laws.ts';
import type { Scope } from '../library/relevance.ts';
import { provedInTurn } from '../search/in-turn.ts';
import type { ModuleTheory } from '../search/module-theory.ts';
import { isScaffolding, type Proofs } from '../search/proven.ts';
import type { ContainerClaims, KeyOrder } from '../surface/surface.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { ifSupported } from '../trusted/statement.ts';
import type { Problem } from './problem.ts';

/** For each method, at each claim. */
const STEPS = { order: 60_000, contract: 15_000 };

/** For each module, what has come of a claim: its proof with those under it, or none. */
const attempted = new WeakMap<ModuleTheory, Map<Term, Proofs>>();

export class ContainerLoans {
  readonly #theory: ModuleTheory;
  readonly #scope: Scope;
  readonly #claims: () => ContainerClaims;
  readonly #outOfTime: () => boolean;

  constructor(
    { theory, property }: Pick<Problem, 'theory' | 'property'>,
    scope: Scope,
    outOfTime: () => boolean,
  ) {
    let claims: ContainerClaims | undefined;
    this.#theory = theory;
    this.#scope = scope;
    this.#outOfTime = outOfTime;
    this.#claims = () =>
      (claims ??= ifSupported(() => theory.program.containerClaims?.(property)) ?? {
        orders: [],
        contracts: [],
      });
  }

  laws(): Proofs {
    return this.#lawsAt(this.#claims().orders);
  }

  /** Without the laws under them. */
  contracts(): Proofs {
    const { orders, contracts } = this.#claims();
    if (contracts.length === 0) return [];
    const laws = this.#lawsAt(orders.filter(({ isAssumed }) => !isAssumed));
    const usable = laws.filter(({ statement, inert }) => !inert && !isScaffolding(statement));
    const given = usable.map(({ statement }) => statement);
    return this.#proved(given, contracts, laws, STEPS.contract).filter(
      ({ statement }) => !laws.some((law) => law.statement === statement),
    );
  }

  #lawsAt(orders: readonly KeyOrder[]): Proofs {
    const proofs = orders.flatMap(({ lemmas, lawful, isAssumed }) => {
      const stored = supportOf([...lemmas, lawful], storedContainerLaws().proofs);
      if (isAssumed || isAmong(lawful, stored)) return stored;
      return this.#proved([], [...lemmas, lawful], stored, STEPS.order);
    });
    const citable = orders.filter(({ isAssumed, lawful }) => isAssumed || isAmong(lawful, proofs));
    const laws = containerLaws(
      this.#scope,
      citable.map(({ lawful }) => lawful),
    );
    return [...proofs.map((proven) => ({ ...proven, inert: true as const })), ...laws];
  }

  /** Those of the claims that can be proved. No claim is tried twice, unless the time ran out. */
  #proved(given: readonly Term[], claims: readonly Term[], stored: Proofs, steps: number): Proofs {
    const known = attempted.get(this.#theory) ?? new Map<Term, Proofs>();
    attempted.set(this.#theory, known);
    const earlier = (): Proofs => [...new Set(claims.flatMap((claim) => known.get(claim) ?? []))];
    if (claims.every((claim) => known.has(claim))) return earlier();
    const open = claims.filter((claim) => known.get(claim)?.length !== 0);
    const allowance = { steps, outOfTime: this.#outOfTime };
    const found = ifSupported(() =>
      provedInTurn(this.#theory, [...given, ...open], [...stored, ...earlier()], allowance),
    );
    for (const claim of open) {
      const support = supportOf([claim], found ?? [], [claim]);
      if (support.length > 0 || !this.#outOfTime()) known.set(claim, support);
    }
    return earlier();
  }
}

function isAmong(formula: Term, proofs: Proofs): boolean {
  return proofs.some(({ statement }) => statement === formula);
}
