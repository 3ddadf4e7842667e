/**
 * The tactics in the order in which they are tried: first for statements about functions, then for those about
 * inductive predicates. `tactics/tactic.ts` says what the tacticals mean.
 */
import { withPartners } from './conjectures/conjunctions.ts';
import { Explorer, Falsified } from './conjectures/explorer.ts';
import type { ConjectureGenerator, Method } from './conjectures/generator.ts';
import { isSmall, lemmaCalculation } from './conjectures/lemma-calculation.ts';
import { operationLaws, ruleOperationLaws } from './conjectures/operation-laws.ts';
import { predicateLemmas } from './conjectures/predicate-cuts.ts';
import { missingEquations, predicateGuesses } from './conjectures/predicate-guesses.ts';
import { type Chooser, hinted, schemes } from './induction/schemes.ts';
import { Diverged } from './simplifier.ts';
import { chainForwards, Chaining, instantiateWithWitnesses } from './tactics/chaining.ts';
import {
  awaitInduction,
  dropExistentials,
  extensionality,
  splitConjunction,
  splitEquivalence,
  stopWaiting,
} from './tactics/connectives.ts';
import {
  induction,
  inductionBeforeUnfolding,
  mutualInduction,
  ruleInduction,
  simultaneousInduction,
} from './tactics/induction.ts';
import { instantiateHypotheses, instantiateLoosely } from './tactics/instances.ts';
import { invertDecisive, invertImpossible, invertOthers, invertPromising } from './tactics/inversion.ts';
import { withAllLemmas, withLemma } from './tactics/lemmas.ts';
import { unfoldPartial } from './tactics/partial-functions.ts';
import { addTotality, dropPredicates, reachesPredicates, stateEqualities } from './tactics/predicates.ts';
import { folding, introduce, simplify } from './tactics/simplification.ts';
import { hasOpenPremise, splitForced, splitOnPremise, splitOptional } from './tactics/splitting.ts';
import {
  anyOf,
  catching,
  type Condition,
  fail,
  firstOf,
  lazily,
  sequence,
  skip,
  solved,
  type Tactic,
  waterfall,
  when,
  within,
  wrapped,
} from './tactics/tactic.ts';
import { tryWitnesses, wantsWitness } from './tactics/witnesses.ts';
import { CHAINING, LEMMAS, PREDICATES, type Round, SPLITTING } from './tuning.ts';

/** The loop that proves lemmas, and the generators that it draws on. Failures are remembered under `name`. */
export interface Plan {
  readonly name: string;
  readonly explorer: Explorer;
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
);

/** The same, but the premise of a hypothesis is not split on where another split closes the goal. */
export const routine = waterfall(
  instantiateHypotheses,
  splitConjunction,
  splitForced,
  when(hasOpenPremise, solved(sequence(firstOf(splitOptional), safe))),
  splitOnPremise,
  instantiateLoosely,
);

/** Closes a goal by at most so many nested case splits. */
export function bySplits(count: number): Tactic {
  return count === 0 ? fail : sequence(splitOptional, routine, bySplits(count - 1));
}

/** Closes a goal that routine steps leave. Above depth 1 it may prove lemmas, each at a lesser depth. */
function finish(plan: Plan, depth: number, splits: number = SPLITTING.nested): Tactic {
  const { explorer, calculate, synthesise } = plan;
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
  return anyOf(
    bySplits(splits),
    byWitness,
    when(wantsWitness, sequence(splitOptional, routine, byWitness)),
    when((_, goal) => explorer.deservesLemma(goal, depth), byLemmas),
  );
}

/** Proves a closed statement by an induction that `choose` offers. Where `mayDoWithout`, it is also tried with none. */
function byInduction(plan: Plan, depth: number, choose: Chooser, mayDoWithout: Condition): Tactic {
  const { explorer, name } = plan;
  const inCase = sequence(routine, finish(plan, depth));
  const attempts = anyOf(
    sequence(routine, bySplits(1)),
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
function forLemma(plan: Plan, depth: number): Method {
  const steps = LEMMAS.steps * LEMMAS.growth ** (depth - 1);
  const tactic = lazily(() => anyOf(plan.explorer.rationed(steps, forAny(plan, depth)), plan.lastResort));
  return { name: plan.name, depth, tactic };
}

/** Zeno's method: no lemmas but calculated ones. It is quick, and gives short proofs. */
export function calculating(explorer: Explorer, name: string): Plan {
  return { name, explorer, calculate: lemmaCalculation(), synthesise: () => [], lastResort: fail };
}

/** Lemmas nested ever deeper, within so many steps in all. */
export function deepening(plan: Plan, steps: number): Tactic {
  return within(steps, anyOf(...range(2, LEMMAS.calculationDepth).map((depth) => forGoal(plan, depth))));
}

// Inductive predicates

/** Turns the atoms that a conclusion assumes into hypotheses. */
export const takeApart = waterfall(splitConjunction, extensionality, splitEquivalence);

/** The steps that lose nothing. */
export const saturate = waterfall(
  stopWaiting,
  splitConjunction,
  extensionality,
  splitEquivalence,
  dropExistentials,
  splitForced,
  chainForwards,
);

/** Chains backwards, after at most so many choices on each branch. What is still open then is a subgoal. */
export function byChaining(chaining: Chaining, choices: number, learn: Tactic = fail): Tactic {
  const goOn = (left: number): Tactic =>
    sequence(
      saturate,
      lazily(() => byChaining(chaining, left, learn)),
    );
  const choose = anyOf(
    unfoldPartial,
    chaining.addDomain,
    chaining.splitWanted,
    invertPromising,
    instantiateWithWitnesses,
    chaining.splitConditions,
    choices > 1 ? invertOthers : fail,
  );
  return firstOf(
    solved(firstOf(invertImpossible)),
    chaining.backwards,
    sequence(firstOf(learn, invertDecisive, chaining.splitDetermined), goOn(choices)),
    choices > 0 ? wrapped(sequence(choose, goOn(choices - 1))) : skip,
  );
}

/** Proves a closed statement by an induction, and chaining in each case. What is only about functions goes to `plan`. */
export function byRules(plan: Plan, round: Round): Tactic {
  const { explorer } = plan;
  const { steps, choices, valueShare } = round;
  const chaining = new Chaining(steps, saturate);
  const aboutFunctions = (share: number, depth: number): Tactic =>
    within(share * steps, catching(Falsified, sequence(dropPredicates, routine, finish(plan, depth))));
  const withLemmas = aboutFunctions(PREDICATES.functionLemmaShare, PREDICATES.functionDepth);
  const equation = {
    name: plan.name,
    depth: PREDICATES.functionDepth,
    tactic: sequence(introduce, withLemmas),
  };
  const learnEquations = sequence(
    withAllLemmas(explorer, missingEquations(chaining.doubts), equation),
    simplify,
  );
  const learnLaws = (laws: ConjectureGenerator): Tactic =>
    withAllLemmas(explorer, laws, forLemma(plan, PREDICATES.lawDepth));
  const chain = (count: number): Tactic => byChaining(chaining, count, learnEquations);
  const close = (least: number, most: number): Tactic =>
    within(PREDICATES.closingShare * steps, sequence(anyOf(...range(least, most).map(chain)), fail));
  const narrow = (left: number): Tactic =>
    firstOf(
      chaining.backwards,
      left > 0 ? sequence(chaining.splitSufficient, saturate, narrow(left - 1)) : fail,
      skip,
    );

  /** `depth` is how deep lemmas about predicates may yet nest. */
  function attempt(depth: number): Tactic {
    const lemma = (): Method => ({ name: `rules ${steps}`, depth, tactic: attempt(depth - 1), inert: true });
    const byLemma = anyOf(withLemmas, withLemma(explorer, predicateLemmas, lemma));
    const inCase: Tactic = sequence(
      saturate,
      lazily(() => finishCase),
    );
    const byLemmas = firstOf(
      sequence(withLemma(explorer, predicateGuesses(chaining.lacking), lemma), inCase),
      wrapped(
        anyOf(
          close(2, choices),
          sequence(chaining.addDomain, inCase),
          sequence(anyOf(chain(0), skip, sequence(narrow(CHAINING.narrowings), chain(0)), chain(1)), byLemma),
        ),
      ),
    );
    const finishCase = firstOf(
      solved(anyOf(close(1, depth > 0 ? 1 : choices), aboutFunctions(PREDICATES.functionShare, 1))),
      sequence(learnLaws(operationLaws), simplify, inCase),
      depth > 0 ? byLemmas : fail,
    );
    const ration = (share: number): number => share * steps * (depth + 1) ** 2;
    const attempts = anyOf(
      sequence(saturate, close(1, 1)),
      sequence(ruleInduction(ration(PREDICATES.inductionShare), ration(valueShare)), inCase),
      within(ration(PREDICATES.inductionShare), inCase),
    );
    return sequence(
      awaitInduction,
      introduce,
      anyOf(
        sequence(simultaneousInduction, inCase),
        sequence(takeApart, firstOf(dropExistentials, skip), attempts),
      ),
    );
  }

  const prepare = sequence(addTotality, firstOf(learnLaws(ruleOperationLaws), skip));
  return when(reachesPredicates, sequence(prepare, folding(stateEqualities, attempt(round.lemmas))));
}

function range(least: number, most: number): readonly number[] {
  return Array.from({ length: most - least + 1 }, (_, i) => least + i);
}
