/** Opens a theorem up for showing it, or for stating it anew. */
import type { Derivation } from '../trusted/kernel/index.ts';
import { bodyAt, witnessFor } from '../trusted/logic/conjecture.ts';
import { Names } from '../trusted/logic/substitution.ts';
import type { Term, Variable } from '../trusted/logic/terms.ts';

/** A closed formula without its outermost quantifiers. Their variables are named as a proof of it names them. */
export function generalities(formula: Term, proof?: Derivation): { variables: Variable[]; formula: Term } {
  const variables: Variable[] = [];
  for (;;) {
    const fixed = proof?.rule === 'fix' ? proof : undefined;
    const next = fixed?.variable ?? witnessFor(formula, new Names(variables));
    if (!next) return { variables, formula };
    variables.push(next);
    [formula, proof] = [bodyAt(formula, next), fixed?.next];
  }
}
