/** What is shown of a search that has failed: its most natural attempt, and the goals at which that sticks. */
import type { Derivation } from '../trusted/kernel/index.ts';
import { type Conjecture, statementOf } from '../trusted/logic/conjecture.ts';
import { openLeaves } from './citations.ts';
import type { Context } from './context.ts';
import { ruleSchemes } from './induction/rules.ts';
import { type Chooser, hinted, schemes, valueSchemes } from './induction/schemes.ts';
import { atomsIn } from './predicates/atoms.ts';
import { byChaining, saturate, takeApart } from './predicates/waterfall.ts';
import type { Proved } from './proofs.ts';
import { type Continuation, formulasOf, normalise, type Sequent, sequentOf } from './sequent.ts';
import { Diverged, unlessDiverging } from './simplifier.ts';
import { Chaining } from './tactics/chaining.ts';
import { induction } from './tactics/induction.ts';
import {
  anyOf,
  catching,
  firstOf,
  sequence,
  skip,
  solve,
  solved,
  type Tactic,
  within,
} from './tactics/tactic.ts';
import { SKETCH } from './tuning.ts';
import { bySplits, routine } from './waterfall.ts';

export interface Sketch {
  readonly proof: Derivation;
  /** The goals that it leaves open, from left to right. */
  readonly stuck: readonly Sequent[];
}

export function leftOpen(sequent: Sequent): Proved {
  const hypotheses = formulasOf(sequent).slice(1);
  return { proof: { rule: 'stuck', hypotheses }, uses: new Set(hypotheses) };
}

function firstInduction(byRules: boolean): Tactic {
  const first = (choose: Chooser): Tactic => firstOf(induction(choose), skip);
  return byRules
    ? sequence(takeApart, firstOf(induction(hinted(ruleSchemes)), first(hinted(valueSchemes))))
    : first(schemes);
}

function routineSteps(byRules: boolean): Tactic {
  const closeOrSkip = (tactic: Tactic): Tactic => firstOf(solved(tactic), skip);
  return byRules
    ? sequence(saturate, closeOrSkip(byChaining(new Chaining(SKETCH.chainingSteps, saturate), 1)))
    : sequence(routine, closeOrSkip(bySplits(1)));
}

/** One induction, and the routine steps in its cases. What those leave goes to `giveUp`. */
export function firstAttempt(context: Context, giveUp: Continuation): Continuation {
  return (goal) => {
    const byRules = hasAtoms(context, goal);
    return solve(context, sequence(firstInduction(byRules), routineSteps(byRules)), giveUp)(goal);
  };
}

/**
 * The first attempt, but a case whose routine steps are too many stays as the induction gave it. It uses the lemmas at
 * hand and proves no more. It ignores the budget, so that what is shown seldom depends on the machine.
 */
export function sketch(context: Context, goal: Conjecture): Sketch | undefined {
  return sketchWith(context, goal, SKETCH.steps, rationed(SKETCH.caseSteps)) ?? briefSketch(context, goal);
}

/** The same with only the easy cases closed, or else the induction alone. Undefined if even that takes too many steps. */
export function briefSketch(context: Context, goal: Conjecture): Sketch | undefined {
  return (
    sketchWith(context, goal, SKETCH.briefSteps, rationed(SKETCH.briefCaseSteps)) ??
    sketchWith(context, goal, SKETCH.briefSteps, () => skip)
  );
}

function rationed(steps: number): (byRules: boolean) => Tactic {
  return (byRules) => anyOf(within(steps, catching(Diverged, routineSteps(byRules))), skip);
}

function sketchWith(
  context: Context,
  goal: Conjecture,
  steps: number,
  inCase: (byRules: boolean) => Tactic,
): Sketch | undefined {
  // Steps that are taken back leave goals here that the attempt does not have.
  const givenUp = new Map<Derivation, Sequent>();
  const giveUp: Continuation = (sequent) => {
    const open = leftOpen(sequent);
    givenUp.set(open.proof, sequent);
    return open;
  };
  const start = sequentOf(statementOf(goal), goal.variables);
  const byRules = hasAtoms(context, start);
  const next = solve(context, sequence(firstInduction(byRules), inCase(byRules)), giveUp);
  const proof = offTheClock(context, steps, () =>
    normalise(context, { ...start, awaitsInduction: byRules }, [], next, goal.variables),
  )?.proof;
  return proof && { proof, stuck: openLeaves(proof).flatMap((leaf) => givenUp.get(leaf) ?? []) };
}

export function hasAtoms({ symbols }: Context, sequent: Sequent): boolean {
  return formulasOf(sequent).some((formula) => atomsIn(symbols, formula).length > 0);
}

/**
 * Does some work whatever is left of the budget. Undefined if it takes more than so many steps, if its tests run too
 * long, if it rewrites without end, or once the verdict is overdue.
 */
export function offTheClock<T>({ effort, tester }: Context, steps: number, work: () => T): T | undefined {
  if (effort.isOverdue()) return undefined;
  const [lastStep, lastCall] = [tester.steps + SKETCH.testingSteps, tester.evaluator.burnt + SKETCH.calls];
  return effort.within(
    steps,
    () => tester.steps > lastStep || tester.evaluator.burnt > lastCall || effort.isOverdue(),
    () => unlessDiverging(work),
  );
}
