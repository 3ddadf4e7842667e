/** The tactics for statements about inductive predicates and partial functions, in the order in which they are tried. */
import { Falsified } from '../conjectures/explorer.ts';
import type { ConjectureGenerator, Method } from '../conjectures/generator.ts';
import { operationLaws, ruleOperationLaws } from '../conjectures/operation-laws.ts';
import { predicateLemmas } from '../conjectures/predicate-cuts.ts';
import { missingEquations, predicateGuesses } from '../conjectures/predicate-guesses.ts';
import { chainForwards, Chaining, instantiateWithWitnesses } from '../tactics/chaining.ts';
import {
  awaitInduction,
  dropExistentials,
  extensionality,
  splitConjunction,
  splitEquivalence,
  stopWaiting,
} from '../tactics/connectives.ts';
import { ruleInduction, simultaneousInduction } from '../tactics/induction.ts';
import { invertDecisive, invertImpossible, invertOthers, invertPromising } from '../tactics/inversion.ts';
import { withAllLemmas, withLemma } from '../tactics/lemmas.ts';
import { unfoldPartial } from '../tactics/partial-functions.ts';
import { addTotality, dropPredicates, reachesPredicates, stateEqualities } from '../tactics/predicates.ts';
import { folding, introduce, simplify } from '../tactics/simplification.ts';
import { splitForced } from '../tactics/splitting.ts';
import {
  anyOf,
  catching,
  deepen,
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
} from '../tactics/tactic.ts';
import { CHAINING, PREDICATES, type Round } from '../tuning.ts';
import { finish, forLemma, type Plan, routine } from '../waterfall.ts';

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
    within(PREDICATES.closingShare * steps, sequence(deepen(least, most, chain), fail));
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
