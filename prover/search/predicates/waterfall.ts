/** The tactics for statements about inductive predicates and partial functions, in the order in which they are tried. */
import { Falsified } from '../conjectures/explorer.ts';
import type { ConjectureGenerator, Method } from '../conjectures/generator.ts';
import { operationLaws, ruleOperationLaws } from '../conjectures/operation-laws.ts';
import { predicateLemmas } from '../conjectures/predicate-cuts.ts';
import { predicateGuesses } from '../conjectures/predicate-guesses.ts';
import { chainForwards, Chaining } from '../tactics/chaining.ts';
import {
  awaitInduction,
  dropExistentials,
  extensionality,
  splitConjunction,
  splitEquivalence,
  stopWaiting,
} from '../tactics/connectives.ts';
import { ruleInduction, simultaneousInduction } from '../tactics/induction.ts';
import { instantiateHypotheses } from '../tactics/instances.ts';
import { invertDecisive, invertImpossible, invertPromising } from '../tactics/inversion.ts';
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
import { PREDICATES, type Round } from '../tuning.ts';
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
export function byChaining(chaining: Chaining, choices: number): Tactic {
  const goOn = (left: number): Tactic => lazily(() => sequence(saturate, byChaining(chaining, left)));
  const choose = anyOf(
    unfoldPartial,
    chaining.addDomain,
    chaining.splitWanted,
    invertPromising,
    instantiateHypotheses,
    chaining.splitConditions,
  );
  return firstOf(
    solved(firstOf(invertImpossible)),
    chaining.backwards,
    sequence(firstOf(invertDecisive, chaining.splitDetermined), goOn(choices)),
    choices > 0 ? wrapped(sequence(choose, goOn(choices - 1))) : skip,
  );
}

/** Proves a closed statement by an induction, and chaining in each case. What is only about functions goes to `plan`. */
export function byRules(plan: Plan, { lemmas, steps, choices, valueShare }: Round): Tactic {
  const { explorer } = plan;
  const { closingShare, functionShare, functionLemmaShare, inductionShare } = PREDICATES;
  const chaining = new Chaining(steps, saturate);
  const close = (least: number, most: number): Tactic =>
    within(
      closingShare * steps,
      sequence(
        deepen(least, most, (count) => byChaining(chaining, count)),
        fail,
      ),
    );
  const byFunctions = (share: number, depth: number): Tactic =>
    within(share * steps, catching(Falsified, sequence(dropPredicates, routine, finish(plan, depth))));
  const learn = (laws: ConjectureGenerator): Tactic =>
    withAllLemmas(explorer, laws, forLemma(plan, PREDICATES.lawDepth));

  /** Closes a case. `depth` is how deep lemmas about predicates may yet nest. */
  function inCase(depth: number): Tactic {
    const again = lazily(() => inCase(depth));
    const lemma = (): Method => ({ name: `rules ${steps}`, depth, tactic: attempt(depth - 1), inert: true });
    const byLemma = anyOf(
      byFunctions(functionLemmaShare, PREDICATES.functionDepth),
      withLemma(explorer, predicateLemmas, lemma),
    );
    const lastChoices = anyOf(
      close(2, choices),
      sequence(chaining.addDomain, again),
      sequence(anyOf(byChaining(chaining, 0), skip), byLemma),
    );
    const byGuess = sequence(withLemma(explorer, predicateGuesses(chaining.lacking), lemma), again);
    const closing = firstOf(
      solved(anyOf(close(1, depth > 0 ? 1 : choices), byFunctions(functionShare, 1))),
      sequence(learn(operationLaws), simplify, again),
      depth > 0 ? firstOf(byGuess, wrapped(lastChoices)) : fail,
    );
    return sequence(saturate, closing);
  }

  function attempt(depth: number): Tactic {
    const ration = (share: number): number => share * steps * (depth + 1) ** 2;
    const attempts = anyOf(
      sequence(saturate, close(1, 1)),
      sequence(ruleInduction(ration(inductionShare), ration(valueShare)), inCase(depth)),
      within(ration(inductionShare), inCase(depth)),
    );
    const singly = sequence(takeApart, firstOf(dropExistentials, skip), attempts);
    return sequence(awaitInduction, introduce, anyOf(sequence(simultaneousInduction, inCase(depth)), singly));
  }

  const prepare = sequence(addTotality, firstOf(learn(ruleOperationLaws), skip));
  return when(reachesPredicates, sequence(prepare, folding(stateEqualities, attempt(lemmas))));
}
