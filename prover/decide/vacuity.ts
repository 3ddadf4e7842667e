/** Whether a statement holds only because no input meets its premises, such as `x < y ==> y < x ==> …`. */
import { denied } from '../search/conjecture.ts';
import { type Conjecture, conjecture, openUp } from '../trusted/logic/conjecture.ts';
import { FALSE, TRUE } from '../trusted/logic/formulas.ts';
import { Names } from '../trusted/logic/substitution.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { Rung } from './rung.ts';

/** The verdict is in hand, so the user is kept waiting for only so many steps. */
const EFFORT = 15_000;

/**
 * True if the kernel accepts a proof of `False` from the premises that assumes no more than the proof of `claim` does.
 * For most statements one of the first tests meets the premises, and no proof is looked for.
 */
export function isVacuous(claim: Rung, outOfTime: () => boolean): boolean {
  const { reading, settled, context } = claim;
  const { premises: all, conclusion } = takenApart(reading.statement.formula);
  const premises = all.slice(0, reading.statement.statedPremises);
  // `P ⟹ False` is the way to say that `P` is impossible, so the user knows.
  if (premises.length === 0 || conclusion === FALSE || denied(conclusion) === TRUE) return false;
  if (context.tester.test(premises, FALSE) === 'false') return false;
  const impossible = new Rung(reading, settled, [conjecture(premises, FALSE)]);
  impossible.advance(EFFORT, outOfTime);
  const granted = assumedBy(claim);
  return impossible.proved && assumedBy(impossible).every((text) => granted.includes(text));
}

function assumedBy(rung: Rung): readonly string[] {
  const terminations = rung.lemmas.flatMap(({ theorem }) => rung.terminations(theorem.statement, [theorem]));
  return [...terminations, ...rung.concessions].map(({ text }) => text);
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
