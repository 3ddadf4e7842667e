/** An equation of sets has no call that the solver could match. The same equation at an element has. */
import type { Derivation } from '../../trusted/kernel/index.ts';
import { openUp } from '../../trusted/logic/conjecture.ts';
import { equals, forall, implies, operands } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import { apply, type Term } from '../../trusted/logic/terms.ts';
import { isArrow } from '../../trusted/logic/types.ts';
import type { Context } from '../context.ts';
import { cite } from '../lemmas.ts';
import { after, assume, by, fix, hypothesis } from '../proofs.ts';

/** The statement with a variable for the argument, if it equates functions. If it `isLemma`, so is that from now on. */
export function pointwise({ lemmas }: Context, statement: Term, isLemma = true): Term {
  const { variables, premises, conclusion } = openUp(statement);
  const [left, right] = operands('=', conclusion) ?? [];
  if (!left || !isArrow(left.type)) return statement;
  const x = new Names(variables).fresh('x', left.type.args[0]);
  const atElement = equals(apply(left, [x]), apply(right, [x]));
  const restated = forall([...variables, x], implies(premises, atElement));
  if (!isLemma || !lemmas.get(statement)) return isLemma ? statement : restated;
  const proofs = premises.map((each) => by(hypothesis(each)).proof);
  const proof: Derivation = {
    rule: 'apply',
    instance: { ...cite(statement, variables), proofs, steps: [{ kind: 'compute' }] },
  };
  const instance = { fact: { kind: 'claim', formula: forall([x], atElement), proof }, terms: [x] } as const;
  lemmas.keep(restated, after([...[...variables, x].map(fix), ...premises.map(assume)], by(instance)).proof);
  return restated;
}
