/** The kernel's rule induction for an atom, with a claim about each predicate of its group. */
import type { Fact, Obligation } from '../../trusted/kernel/index.ts';
import { openUp } from '../../trusted/logic/conjecture.ts';
import { TRUE } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import { type Constant, headOf, lambda, type Term } from '../../trusted/logic/terms.ts';
import { uncurry } from '../../trusted/logic/types.ts';
import type { Context } from '../context.ts';
import { DONE, type Proved, rewrite } from '../proofs.ts';
import { groupOf, rulesOf } from '../predicates/atoms.ts';

export const REFLEXIVE: Proved = rewrite([{ kind: 'compute' }])(DONE);

export interface Principle {
  readonly fact: Fact;
  /** One for each predicate of the group. */
  readonly claims: readonly Term[];
  /** What is to be proved for each rule. */
  readonly cases: readonly Term[];
}

/** Of a predicate that has no claim, nothing is claimed. */
export function principleFor(
  { theory, symbols }: Context,
  atom: Term,
  claimOf: (name: string) => Term | undefined,
): Principle {
  const fact: Fact = { kind: 'rule-induction', constant: headOf(atom) as Constant };
  const rules = theory.rules([]);
  const { variables } = openUp(rules.instance({ fact }, [], []));
  const claims = groupOf(symbols, atom).map((name, i) => {
    const names = new Names();
    const params = uncurry(variables[i].type).from.map((type) => names.fresh('x', type));
    return claimOf(name) ?? lambda(params, TRUE);
  });
  const owed: Obligation[] = [];
  rules.instance({ fact, terms: claims, proofs: rulesOf(symbols, atom).map(() => DONE.proof) }, [], owed);
  return { fact, claims, cases: owed.map(({ conclusion }) => conclusion) };
}
