/** The stages of the strategy that rest on first-order logic. */
import { hinted, schemes } from '../induction/schemes.ts';
import { Diverged } from '../simplifier.ts';
import { awaitInduction, splitConjunction, splitDirections, stopWaiting } from '../tactics/connectives.ts';
import { induction } from '../tactics/induction.ts';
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
} from '../tactics/tactic.ts';
import { bySplits, routine } from '../waterfall.ts';
import { byLogic } from './tactic.ts';

/** The steps that a person begins with. Each leaves a smaller problem for the search. */
export const takeApart = waterfall(stopWaiting, splitConjunction, splitDirections);

/** Proves a closed statement with no induction, within so many steps for each part. */
export function directly(steps: number): Tactic {
  return catching(Diverged, sequence(introduce, takeApart, byLogic(steps)));
}

/** Proves it by one induction, with logic for what rewriting leaves of each case. */
export function byInductionAndLogic(steps: number): Tactic {
  const byRewriting = solved(sequence(routine, anyOf(bySplits(1), fail)));
  const inCase = sequence(
    waterfall(stopWaiting, splitConjunction, splitForced),
    firstOf(byRewriting, sequence(takeApart, byLogic(steps))),
  );
  return catching(Diverged, sequence(awaitInduction, introduce, induction(hinted(schemes)), inCase));
}
