/** The steps that need no choice, and that lose nothing. */
import { operands } from '../../trusted/logic/formulas.ts';
import { argsOf } from '../../trusted/logic/terms.ts';
import type { Context } from '../context.ts';
import { BOTH, law } from '../laws.ts';
import { by, type Proved } from '../proofs.ts';
import { normalise, type Continuation, type Sequent } from '../sequent.ts';
import { matchingInstances, withInstances } from './instances.ts';
import { forcedSplit, optionalSplits, split } from './splitting.ts';

/**
 * Uses the hypotheses, proves conjuncts apart and makes the forced splits. What remains goes to `stuck`.
 * The premise of a conditional hypothesis is split on last, and not if some other split settles it.
 */
export function routine(context: Context, stuck: Continuation, looksAhead = true): Continuation {
  return function proceed(sequent: Sequent): Proved | undefined {
    const instances = matchingInstances(context, sequent, false);
    if (instances.length > 0) return withInstances(context, sequent, instances, proceed);

    if (operands('and', sequent.conclusion)) return bothParts(context, sequent, proceed);

    const facts = sequent.facts.map(({ formula }) => formula);
    const conditional = facts.filter((formula) => operands('implies', formula));
    const plain = facts.filter((formula) => !conditional.includes(formula));
    const forced = forcedSplit(context, sequent, [...plain, sequent.conclusion]);
    if (forced) return split(context, sequent, forced, proceed);

    const premise = forcedSplit(context, sequent, conditional);
    if (!premise) {
      const loose = matchingInstances(context, sequent, true);
      return loose.length > 0 ? withInstances(context, sequent, loose, proceed) : stuck(sequent);
    }
    const [optional] = looksAhead ? optionalSplits(context, sequent) : [];
    const settled =
      optional &&
      split(
        context,
        sequent,
        optional,
        routine(context, () => undefined, false),
      );
    return settled ?? split(context, sequent, premise, routine(context, stuck, false));
  };
}

/** Proves the two parts of a conjunction. */
export function bothParts(context: Context, sequent: Sequent, next: Continuation): Proved | undefined {
  const parts = argsOf(sequent.conclusion);
  const first = normalise(context, { ...sequent, conclusion: parts[0] }, [], next);
  const second = first && normalise(context, { ...sequent, conclusion: parts[1] }, [], next);
  return second && by(law(BOTH, parts), [first, second]);
}

const MOST_ALTERNATIVES = 3;

/** Tries the optional splits in turn. */
export function bySplitting(context: Context, sequent: Sequent, stuck: Continuation): Proved | undefined {
  for (const blocker of optionalSplits(context, sequent).slice(0, MOST_ALTERNATIVES)) {
    const proved = split(context, sequent, blocker, routine(context, stuck));
    if (proved) return proved;
  }
  return undefined;
}

/** Closes a stuck goal by at most `splits` nested optional splits, with no induction and no new lemma. */
export function directly(context: Context, splits: number): Continuation {
  return (sequent) => (splits > 0 ? bySplitting(context, sequent, directly(context, splits - 1)) : undefined);
}
