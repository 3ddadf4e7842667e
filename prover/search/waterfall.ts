/** The tactics in the order in which they are tried. `tactics/tactic.ts` says what the tacticals mean. */
import { withPartners } from './conjectures/conjunctions.ts';
import { Explorer, Falsified } from './conjectures/explorer.ts';
import type { ConjectureGenerator, Method } from './conjectures/generator.ts';
import { isSmall, lemmaCalculation } from './conjectures/lemma-calculation.ts';
import { type Chooser, hinted, schemes } from './induction/schemes.ts';
import { Diverged } from './simplifier.ts';
import { describeChoices } from './tactics/choice.ts';
import { splitConjunction } from './tactics/connectives.ts';
import {
  induction,
  inductionBeforeUnfolding,
  mutualInduction,
  simultaneousInduction,
} from './tactics/induction.ts';
import { instantiateHypotheses, instantiateLoosely } from './tactics/instances.ts';
import { withLemma } from './tactics/lemmas.ts';
import { introduce } from './tactics/simplification.ts';
import { hasOpenPremise, splitForced, splitOnPremise, splitOptional } from './tactics/splitting.ts';
import {
  anyOf,
  catching,
  type Condition,
  deepen,
  fail,
  firstOf,
  lazily,
  sequence,
  solved,
  type Tactic,
  waterfall,
  when,
  within,
  wrapped,
} from './tactics/tactic.ts';
import { tryWitnesses, wantsWitness } from './tactics/witnesses.ts';
import { LEMMAS, SPLITTING } from './tuning.ts';

/** The loop that proves lemmas, and the generators that it draws on. Failures are remembered under `name`. */
export interface Plan {
  readonly name: string;
  readonly explorer: Explorer;
  /** Brings lemmas to bear that are of no use as rewrite rules. */
  readonly chain: Tactic;
  readonly calculate: ConjectureGenerator;
  readonly synthesise: ConjectureGenerator;
  /** For a lemma that no induction proves. */
  readonly lastResort: Tactic;
}

/** The steps that lose nothing, and so are never undone. */
export const safe = waterfall(
  instantiateHypotheses,
  splitConjunction,
  splitForced,
  splitOnPremise,
  instantiateLoosely,
  describeChoices,
);

/** The same, but the premise of a hypothesis is not split on where another split closes the goal. */
export const routine = waterfall(
  instantiateHypotheses,
  splitConjunction,
  splitForced,
  when(hasOpenPremise, solved(sequence(firstOf(splitOptional), safe))),
  splitOnPremise,
  instantiateLoosely,
  describeChoices,
);

/** Closes a goal by at most so many nested case splits. */
export function bySplits(count: number): Tactic {
  return count === 0 ? fail : sequence(splitOptional, routine, bySplits(count - 1));
}

/** Closes a goal that routine steps leave. Above depth 1 it may prove lemmas, each at a lesser depth. */
export function finish(plan: Plan, depth: number, splits: number = SPLITTING.nested): Tactic {
  const { explorer, chain, calculate, synthesise } = plan;
  const goOn = (left: number): Tactic =>
    sequence(routine, left < 0 ? fail : lazily(() => finish(plan, depth, left)));
  const byWitness = sequence(tryWitnesses, routine, fail);
  // The first lemma is most often the right one, and each later one gets a level less.
  const byCalculation = (level: number): Tactic =>
    sequence(
      withLemma(explorer, calculate, (rank) => forLemma(plan, Math.max(1, level - rank))),
      goOn(splits - 1),
    );
  const byLemmas = anyOf(
    when(isSmall, byCalculation(1)),
    sequence(
      withLemma(explorer, synthesise, () => forLemma(plan, depth - 1)),
      goOn(splits),
    ),
    when((context, goal) => depth > 2 || !isSmall(context, goal), byCalculation(depth - 1)),
    splits > 0 ? sequence(splitOptional, goOn(splits - 1)) : fail,
  );
  const choices = anyOf(
    bySplits(splits),
    byWitness,
    when(wantsWitness, sequence(splitOptional, routine, byWitness)),
    when((_, goal) => explorer.deservesLemma(goal, depth), byLemmas),
  );
  return firstOf(sequence(chain, goOn(splits)), wrapped(choices));
}

/** Proves a closed statement by an induction that `choose` offers. Where `mayDoWithout`, it is also tried with none. */
function byInduction(plan: Plan, depth: number, choose: Chooser, mayDoWithout: Condition): Tactic {
  const { explorer, name } = plan;
  const inCase = sequence(routine, finish(plan, depth));
  const attempts = anyOf(
    sequence(routine, anyOf(sequence(plan.chain, routine, finish(plan, 1)), bySplits(1))),
    sequence(anyOf(simultaneousInduction, induction(choose)), inCase),
    catching(Falsified, sequence(mutualInduction, inCase)),
    when(mayDoWithout, inCase),
  );
  const jointly = (): Method => ({ name, depth: depth - 1, tactic: forAny(plan, depth - 1), inert: true });
  return anyOf(
    catching(Diverged, sequence(introduce, attempts)),
    sequence(inductionBeforeUnfolding, inCase),
    withLemma(explorer, () => withPartners(explorer.current), jointly),
  );
}

/** A lemma is as general as it can be already, so it gets no lemma before its induction, unless there is none to make. */
function forAny(plan: Plan, depth: number): Tactic {
  return byInduction(plan, depth, schemes, (context, goal) => schemes(context, goal).length === 0);
}

/** For the user's statement, which may need generalising before any induction. At depth 1 there is no new lemma. */
export function forGoal(plan: Plan, depth: number): Tactic {
  return byInduction(plan, depth, hinted(schemes), () => true);
}

/** A lemma has a ration of steps, so that a hopeless one does not take all from the others. */
export function forLemma(plan: Plan, depth: number): Method {
  const steps = LEMMAS.steps * LEMMAS.growth ** (depth - 1);
  const tactic = lazily(() => anyOf(plan.explorer.rationed(steps, forAny(plan, depth)), plan.lastResort));
  return { name: plan.name, depth, tactic };
}

/** Zeno's method: no lemmas but calculated ones. It is quick, and gives short proofs. */
export function calculating(explorer: Explorer, name: string): Plan {
  return {
    name,
    explorer,
    chain: fail,
    calculate: lemmaCalculation(),
    synthesise: () => [],
    lastResort: fail,
  };
}

/** Lemmas nested ever deeper, within so many steps in all. */
export function deepening(plan: Plan, steps: number): Tactic {
  return within(
    steps,
    deepen(2, LEMMAS.calculationDepth, (depth) => forGoal(plan, depth)),
  );
}
