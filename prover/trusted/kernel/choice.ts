/** Hilbert's choice: a function that gives, for each predicate, a value that satisfies it if any does. */
import { constantOf, type Signature } from '../logic/declarations.ts';
import { forall, implies } from '../logic/formulas.ts';
import { apply, type Term, variable } from '../logic/terms.ts';
import { arrow, BOOL, insist } from '../logic/types.ts';

/** `∀P x. P x ⟹ P (c P)`. Rejects a constant that has not the type `('a ⇒ bool) ⇒ 'a`, for its one parameter. */
export function choiceOf(signature: Signature): Term {
  const [a, ...others] = signature.typeParams;
  insist(a && others.length === 0, 'a choice has one type parameter');
  const [holds, x] = [variable('P', arrow([a], BOOL)), variable('x', a)];
  insist(signature.type === arrow([holds.type], a), 'a choice takes a predicate to one of its arguments');
  const chosen = apply(constantOf(signature), [holds]);
  return forall([holds, x], implies([apply(holds, [x])], apply(holds, [chosen])));
}
