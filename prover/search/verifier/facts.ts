/** Formulas that have a proof, and the step from some of them to a goal. */
import { type Conjecture, statementOf } from '../../trusted/logic/conjecture.ts';
import { implies } from '../../trusted/logic/formulas.ts';
import type { Term } from '../../trusted/logic/terms.ts';
import type { Context } from '../context.ts';
import { after, by, fix, type Proved } from '../proofs.ts';

/** A formula with a proof that needs no hypothesis. */
export interface Fact {
  readonly formula: Term;
  readonly proved: Proved;
}

/** What follows from an implication and proofs of its first premises. */
export function from({ formula, proved }: Fact, premises: readonly Proved[]): Proved {
  return by({ fact: { kind: 'claim', formula, proof: proved.proof } }, premises);
}

/** Keeps the goal as a lemma, if `close` proves that it follows from the facts. */
export function concludeFrom(
  { lemmas }: Context,
  goal: Conjecture,
  facts: readonly Fact[],
  close: (formula: Term) => Proved | undefined,
): boolean {
  const formula = implies([...facts.map((fact) => fact.formula), ...goal.premises], goal.conclusion);
  const proved = close(formula);
  if (!proved) return false;
  const whole = from(
    { formula, proved },
    facts.map((fact) => fact.proved),
  );
  lemmas.keep(statementOf(goal), after(goal.variables.map(fix), whole).proof);
  return true;
}
