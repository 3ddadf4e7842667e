/** What is known of a chosen value, `SOME x. P x`: it satisfies `P` if anything does. */
import { forall, implies } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import { apply, argsOf, type Constant, headOf, subterms, type Term } from '../../trusted/logic/terms.ts';
import type { NamedType } from '../../trusted/logic/types.ts';
import { formulasOf } from '../sequent.ts';
import { addInstances, type Specialisation } from './instances.ts';
import type { Tactic } from './tactic.ts';

/** A chosen value may hold another, or be rewritten into a new one, without end. */
const MOST_ON_BRANCH = 24;

/** Makes that a hypothesis, for each chosen value in the goal. */
export const describeChoices: Tactic = (context, goal) => {
  if (!context.symbols.entry('Main.Eps') || goal.instances.length >= MOST_ON_BRANCH) return [];
  const parts = new Set<Term>();
  for (const formula of formulasOf(goal)) subterms(formula, parts);
  const found = [...parts].flatMap((part): readonly Specialisation[] => {
    const [entry, [holds]] = [context.symbols.headEntry(part), argsOf(part)];
    if (entry?.kind !== 'unspecified' || !entry.isChoice || !holds || holds.loose > 0) return [];
    const constant = headOf(part) as Constant;
    const x = new Names([holds]).fresh('x', (holds.type as NamedType).args[0]);
    const formula = forall([x], implies([apply(holds, [x])], apply(holds, [apply(constant, [holds])])));
    return goal.instances.includes(formula)
      ? []
      : [{ instance: { fact: { kind: 'choice', constant }, terms: [holds] }, formula }];
  });
  return addInstances(context, goal, found);
};
