/** The laws of maps and sets for a property. Some need a proof that the order of its keys is lawful, which is made here. */
import type { Property } from '../languages/translation.ts';
import { containerLaws, storedContainerLaws, supportOf } from '../library/container-laws.ts';
import type { Scope } from '../library/relevance.ts';
import { provedInTurn } from '../search/in-turn.ts';
import type { ModuleTheory } from '../search/module-theory.ts';
import type { Proofs } from '../search/proven.ts';
import type { KeyOrder } from '../surface/surface.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { ifSupported } from '../trusted/statement.ts';

/** For each step towards the proof of an order. */
const STEPS = 150_000;

/** For each module, by the formula that says that an order is lawful. */
const attempted = new WeakMap<ModuleTheory, Map<Term, Proofs>>();

export function containerLawsFor(
  theory: ModuleTheory,
  property: Property,
  scope: Scope,
  outOfTime: () => boolean,
): Proofs {
  const orders = ifSupported(() => theory.program.keyOrders?.(property)) ?? [];
  const proofs = orders.flatMap((order) => (order.isAssumed ? [] : proofOf(order, theory, outOfTime)));
  const citable = orders.filter(
    ({ isAssumed, lawful }) => isAssumed || proofs.some(({ statement }) => statement === lawful),
  );
  return [
    ...proofs.map((proven) => ({ ...proven, inert: true as const })),
    ...containerLaws(
      scope,
      citable.map(({ lawful }) => lawful),
    ),
  ];
}

function proofOf({ lemmas, lawful }: KeyOrder, theory: ModuleTheory, outOfTime: () => boolean): Proofs {
  const known = attempted.get(theory) ?? new Map<Term, Proofs>();
  attempted.set(theory, known);
  const claims = [...lemmas, lawful];
  const stored = supportOf(claims, storedContainerLaws().proofs);
  const proofs =
    known.get(lawful) ??
    (stored.some(({ statement }) => statement === lawful)
      ? stored
      : (ifSupported(() => provedInTurn(theory, claims, stored, { steps: STEPS, outOfTime })) ?? []));
  if (!outOfTime()) known.set(lawful, proofs);
  return proofs;
}
