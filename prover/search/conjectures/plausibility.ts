/** Tests of conjectures, counted as effort. */
import type { TestResult } from '../../evaluate/tester.ts';
import type { Conjecture } from '../../trusted/logic/conjecture.ts';
import { FALSE } from '../../trusted/logic/formulas.ts';
import type { Term } from '../../trusted/logic/terms.ts';
import { hasQuantifier, negation } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { TESTING } from '../tuning.ts';

/** A test counts for a fixed number of steps, and for more where its evaluations are unusually long. */
export function tested({ tester, effort }: Context, premises: readonly Term[], conclusion: Term): TestResult {
  const before = tester.steps;
  const result = tester.test(premises, conclusion);
  effort.spend(
    TESTING.steps + Math.floor(Math.max(0, tester.steps - before - TESTING.usual) * TESTING.excessShare),
  );
  return result;
}

/** A closer test. With its denial among the premises, narrowing looks for the rare inputs on which a conclusion fails. */
export function survivesNarrowing(context: Context, claim: Conjecture): boolean {
  const { premises, conclusion } = claim;
  if (hasQuantifier(claim)) return true;
  if (tested(context, premises, conclusion) === 'false') return false;

  return tested(context, [...premises, negation(conclusion)], FALSE) !== 'false';
}

/** Whether tests find no input that meets a claim's premises. It then passes every test, and says nothing. */
export function isVacuous(context: Context, claim: Conjecture): boolean {
  return (
    claim.premises.length > 0 && !hasQuantifier(claim) && tested(context, claim.premises, FALSE) !== 'false'
  );
}

/** The first of the claims that survives the closer test, if one does. */
export function firstSurviving(context: Context, claims: readonly Conjecture[]): readonly Conjecture[] {
  const found = claims.find((each) => survivesNarrowing(context, each));
  return found ? [found] : [];
}
