/** The stages of the strategy that rest on first-order logic. */
import { isNatural } from '../../arithmetic/terms.ts';
import { and, equals } from '../../trusted/logic/formulas.ts';
import { literal, type Term } from '../../trusted/logic/terms.ts';
import { BOOL, isArrow } from '../../trusted/logic/types.ts';
import { hasQuantifier } from '../conjecture.ts';
import type { Explorer } from '../conjectures/explorer.ts';
import type { Context } from '../context.ts';
import { type Chooser, hinted, schemes } from '../induction/schemes.ts';
import { onMeasure, structural } from '../induction/structural.ts';
import { reachedBy } from '../predicates/atoms.ts';
import { formulasOf, type Sequent } from '../sequent.ts';
import { Diverged } from '../simplifier.ts';
import { describeChoices } from '../tactics/choice.ts';
import { awaitInduction, splitConjunction, splitDirections, stopWaiting } from '../tactics/connectives.ts';
import { induction } from '../tactics/induction.ts';
import { folding, introduce } from '../tactics/simplification.ts';
import { splitForced } from '../tactics/splitting.ts';
import {
  anyOf,
  catching,
  firstOf,
  sequence,
  solved,
  type Tactic,
  waterfall,
  when,
  within,
} from '../tactics/tactic.ts';
import { FIRST_ORDER } from '../tuning.ts';
import { bySplits, routine } from '../waterfall.ts';
import { cutsUnderLaws } from './cuts.ts';
import { byLogic } from './tactic.ts';

/** The steps that a person begins with. Each leaves a smaller problem for the search. */
export const takeApart = waterfall(stopWaiting, splitConjunction, splitDirections);

/** Proves a closed statement with no induction, within so many steps for each part. */
export function directly(steps: number): Tactic {
  return catching(Diverged, sequence(introduce, takeApart, byLogic(steps)));
}

/** The predicates under a goal that are defined by a quantified formula. */
function notionsIn({ symbols }: Context, { conclusion }: Sequent): readonly Term[] {
  return reachedBy(symbols, conclusion).filter((constant) => {
    const entry = symbols.headEntry(constant);
    if (entry?.kind !== 'function' || entry.group.length > 0 || entry.name === 'exists') return false;
    const { params, body } = entry.definition;
    return body.type === BOOL && hasQuantifier({ variables: params, premises: [], conclusion: body });
  });
}

/** Like `directly`, with such predicates left folded and their definitions as lemmas. What is said of them then meets as a whole. */
export function byNotions(steps: number): Tactic {
  const prepare = waterfall(splitConjunction, splitDirections, splitForced, describeChoices);
  const attempt = catching(Diverged, sequence(introduce, prepare, byLogic(steps)));
  return when(
    (context, goal) => notionsIn(context, goal).length > 0,
    within(3 * steps, folding(notionsIn, attempt)),
  );
}

/** Where no call suggests an induction, one on any number or recursive value. The functions that only hypotheses describe stay as they are. */
const anySchemes: Chooser = (context, goal) => {
  const suggested = schemes(context, goal);
  const { variables } = and(formulasOf(goal));
  const further = (suggested.length > 0 ? [] : variables).flatMap((v) =>
    isNatural(context.symbols, v.type)
      ? [onMeasure(v, equals(v, literal(0n, v.type)))]
      : structural(context, { subject: v, hints: [] }),
  );
  const fixed = variables.filter(({ type }) => isArrow(type));
  return [...suggested, ...further].map((scheme) => ({ ...scheme, fixed: [...scheme.fixed, ...fixed] }));
};

/** Proves a closed statement by one induction, and `inCase`. */
export function byAnyInduction(inCase: Tactic): Tactic {
  return catching(Diverged, sequence(awaitInduction, introduce, induction(hinted(anySchemes)), inCase));
}

/** One induction, with logic for what rewriting leaves of each case. With `depth` above 1, a case may have a lemma that is proved likewise. */
export function byInductionAndLogic(explorer: Explorer, depth: number): Tactic {
  const { inCase, thorough } = FIRST_ORDER.steps;
  const byRewriting = solved(sequence(routine, bySplits(1)));
  const byLemma: Tactic = function* (context, goal) {
    for (const { conjecture, use } of depth > 1 ? cutsUnderLaws(context, goal) : []) {
      const tactic = byInductionAndLogic(explorer, depth - 1);
      if (explorer.prove(conjecture, { name: 'logic', depth: depth - 1, tactic, inert: true })) yield use;
    }
  };
  const closing = anyOf(byLogic(inCase), sequence(routine, byLemma, byLogic(inCase)));
  const each = sequence(
    waterfall(stopWaiting, splitConjunction, splitForced),
    firstOf(byRewriting, sequence(takeApart, closing)),
  );
  return within(depth * thorough, byAnyInduction(each));
}
