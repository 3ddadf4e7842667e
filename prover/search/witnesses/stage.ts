/** The stage of the strategy for claims that something exists, where no term of the goal is the witness. */
import type { Toolkit } from '../../surface/toolkit.ts';
import { openUp } from '../../trusted/logic/conjecture.ts';
import { and, operands } from '../../trusted/logic/formulas.ts';
import { headName, subterms, type Term } from '../../trusted/logic/terms.ts';
import type { NamedType, Type } from '../../trusted/logic/types.ts';
import { Falsified } from '../conjectures/explorer.ts';
import { takeApart } from '../first-order/stages.ts';
import { byLogic } from '../first-order/tactic.ts';
import { hinted, schemes } from '../induction/schemes.ts';
import { formulasOf } from '../sequent.ts';
import { Diverged } from '../simplifier.ts';
import { awaitInduction } from '../tactics/connectives.ts';
import { induction } from '../tactics/induction.ts';
import { introduce, simplify } from '../tactics/simplification.ts';
import {
  anyOf,
  catching,
  deepen,
  firstOf,
  sequence,
  skip,
  solved,
  type Tactic,
  within,
} from '../tactics/tactic.ts';
import { FIRST_ORDER, WITNESSES } from '../tuning.ts';
import { finish, forLemma, type Plan, routine } from '../waterfall.ts';
import { byTesting } from './tactic.ts';

export function byWitnesses(plan: Plan, toolkitFor: (type: Type) => Toolkit | undefined): Tactic {
  const { explorer } = plan;
  const offered = new Set<Toolkit>();
  const builders = (type: Type): readonly Term[] => {
    const toolkit = toolkitFor(type);
    if (toolkit) offered.add(toolkit);
    return toolkit?.functions ?? [];
  };

  /** Proves the laws that are wanted, by the recursive functions in them and the constants of the goal. */
  const learn = (isWanted: (law: readonly string[], goal: ReadonlySet<string>) => boolean): Tactic =>
    function (context, goal) {
      const parts = [...subterms(and(formulasOf(goal)))];
      for (const part of parts)
        for (const range of operands('forall', part) ?? []) builders((range.type as NamedType).args[0]);
      const names = new Set(parts.flatMap((part) => headName(part) ?? []));
      const functionsOf = (law: Term): readonly string[] =>
        [...subterms(law)].flatMap((part) => {
          const entry = part.kind === 'constant' ? context.symbols.entry(part.name) : undefined;
          return entry?.kind === 'function' && entry.group.length > 0 ? entry.name : [];
        });
      for (const law of [...offered].flatMap(({ laws }) => laws))
        if (isWanted(functionsOf(law), names)) explorer.prove(openUp(law), forLemma(plan, WITNESSES.depth));
      return simplify(context, goal);
    };
  const aboutAny = learn((law, goal) => law.some((name) => goal.has(name)));
  const aboutAll = learn((law, goal) => law.every((name) => goal.has(name)));

  const byLogicOrLemmas = anyOf(
    finish(plan, 1),
    byLogic(FIRST_ORDER.steps.brief),
    deepen(2, WITNESSES.depth + 1, (depth) => finish(plan, depth)),
  );
  const tested = sequence(byTesting(builders), aboutAll, routine, catching(Falsified, byLogicOrLemmas));
  const inCase = sequence(
    takeApart,
    routine,
    firstOf(solved(finish(plan, 1)), solved(tested), byLogic(FIRST_ORDER.steps.inCase)),
  );
  const attempts = [
    sequence(introduce, takeApart, anyOf(skip, routine), tested),
    sequence(introduce, takeApart, aboutAny, byLogic(FIRST_ORDER.steps.inCase)),
    sequence(awaitInduction, introduce, induction(hinted(schemes)), inCase),
  ];
  return anyOf(...attempts.map((attempt) => within(WITNESSES.steps, catching(Diverged, attempt))));
}
