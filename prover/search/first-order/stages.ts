/** The stages of the strategy that rest on first-order logic. */
import { isNatural } from '../../arithmetic/terms.ts';
import { and, equals } from '../../trusted/logic/formulas.ts';
import { literal } from '../../trusted/logic/terms.ts';
import { isArrow } from '../../trusted/logic/types.ts';
import type { Explorer } from '../conjectures/explorer.ts';
import { type Chooser, hinted, schemes } from '../induction/schemes.ts';
import { onMeasure, structural } from '../induction/structural.ts';
import { formulasOf } from '../sequent.ts';
import { Diverged } from '../simplifier.ts';
import { awaitInduction, splitConjunction, splitDirections, stopWaiting } from '../tactics/connectives.ts';
import { induction } from '../tactics/induction.ts';
import { withLemma } from '../tactics/lemmas.ts';
import { introduce } from '../tactics/simplification.ts';
import { splitForced } from '../tactics/splitting.ts';
import {
  anyOf,
  catching,
  fail,
  firstOf,
  sequence,
  solved,
  type Tactic,
  waterfall,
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
  const byLemma =
    depth > 1
      ? withLemma(explorer, cutsUnderLaws, () => {
          return {
            name: 'logic',
            depth: depth - 1,
            tactic: byInductionAndLogic(explorer, depth - 1),
            inert: true,
          };
        })
      : fail;
  const closing = anyOf(byLogic(inCase), sequence(routine, byLemma, byLogic(inCase)));
  const each = sequence(
    waterfall(stopWaiting, splitConjunction, splitForced),
    firstOf(byRewriting, sequence(takeApart, closing)),
  );
  return within(depth * thorough, byAnyInduction(each));
}
