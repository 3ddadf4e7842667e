/** Whether a statement holds only because no input meets its premises, such as `x < y ==> y < x ==> …`. */
import { ProofAttempt } from '../search/attempt.ts';
import { isAmong } from '../trusted/assumptions.ts';
import { type CertifiedProof, certify } from '../trusted/certify.ts';
import { FALSE, implies, TRUE } from '../trusted/logic/formulas.ts';
import type { Module } from './problem.ts';
import { denied } from '../search/conjecture.ts';
import { type Conjecture, conjecture, openUp } from '../trusted/logic/conjecture.ts';
import { Names } from '../trusted/logic/substitution.ts';
import type { Term } from '../trusted/logic/terms.ts';

/** The verdict is in hand, so the user is kept waiting for only so many steps. */
const EFFORT = 15_000;

/**
 * True if the kernel accepts a proof of `False` from the premises that assumes no more than the proof of `claim` does.
 * For most statements one of the first tests meets the premises, and no proof is looked for.
 */
export function isVacuous(
  { theory }: Module,
  claim: ProofAttempt,
  granted: CertifiedProof,
  outOfTime: () => boolean,
): boolean {
  const { formulation, admitted, context } = claim;
  const { premises: all, conclusion } = takenApart(formulation.statement.formula);
  const premises = all.slice(0, formulation.statement.statedPremises);
  // `P ⟹ False` is the way to say that `P` is impossible, so the user knows.
  if (premises.length === 0 || conclusion === FALSE || denied(conclusion) === TRUE) return false;
  // The laws of the library's classes have a model, and cost much to test.
  if (formulation.withLaws && premises.every(({ variables }) => variables.length === 0)) return false;
  if (context.tester.test(premises, FALSE) === 'false') return false;

  const goal = conjecture(premises, FALSE);
  const attempt = new ProofAttempt(formulation, admitted, [goal]);
  attempt.learn(claim.stored.proofs);
  if (!attempt.prove(EFFORT, outOfTime)) return false;
  const impossible = {
    ...formulation.statement,
    variables: goal.variables,
    formula: implies(premises, FALSE),
  };
  const { interpretation, transcript } = attempt.evidence();
  const evidence = {
    claim: {
      interpretation: { ...interpretation, atInstance: false, isGenerated: false, withLaws: false },
      transcript,
    },
  };
  // Whether the premises can crash has been settled with the claim.
  return certify(theory.program, impossible, evidence).assumptions.every(
    (each) => each.kind === 'no-crash' || isAmong(each, granted.assumptions),
  );
}

/** All the premises, those behind further quantifiers too. */
function takenApart(
  formula: Term,
  names = new Names([formula]),
): Pick<Conjecture, 'premises' | 'conclusion'> {
  const outer = openUp(formula, names);
  if (outer.conclusion === formula) return outer;
  const { premises, conclusion } = takenApart(outer.conclusion, names);
  return { premises: [...outer.premises, ...premises], conclusion };
}
