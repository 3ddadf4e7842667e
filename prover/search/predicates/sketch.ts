/** The most natural attempt at a goal about predicates, and the lemmas that its stuck goals lack. */
import { type Conjecture, openUp, statementOf } from '../../trusted/logic/conjecture.ts';
import { subsumes } from '../conjecture.ts';
import type { Context } from '../context.ts';
import type { Continuation, Sequent } from '../sequent.ts';
import { Closer } from '../tactics/chaining.ts';
import { takenApart } from '../tactics/connectives.ts';
import { predicateCuts } from '../conjectures/predicate-cuts.ts';
import { byRuleInduction, inductiveHypotheses } from '../induction/rules.ts';
import { byValueInduction, valueSchemes } from './values.ts';

const CHAINING_EFFORT = 1_000;

/** What chaining does not close goes to `giveUp`. */
export function attemptByRules(context: Context, giveUp: Continuation): Continuation {
  const closer = new Closer(context, { effort: CHAINING_EFFORT, learn: () => false });
  const inCase = closer.routine((sequent) => closer.close(sequent, 1) ?? giveUp(sequent));
  return takenApart(context, (sequent) => {
    const [atom] = inductiveHypotheses(context, sequent);
    if (atom) return byRuleInduction(context, sequent, atom, inCase);
    const [scheme] = valueSchemes(context, sequent);
    return scheme ? byValueInduction(context, sequent, scheme, inCase) : inCase(sequent);
  });
}

/** A lemma that passes its tests and would close a stuck goal, other than the conjecture itself. */
export function lackingLemma(context: Context, goal: Conjecture, stuck: Sequent): Conjecture | undefined {
  for (const { conjecture } of predicateCuts(context, stuck)) {
    if (subsumes(openUp(statementOf(goal)), conjecture)) continue;
    if (context.tester.test(conjecture.premises, conjecture.conclusion) === 'holds') return conjecture;
  }
  return undefined;
}
