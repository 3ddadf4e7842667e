/** Congruence rules: a higher-order function depends on its function only at the arguments that meet a condition. */
import { constantOf, type FunctionDefinition, signatureOf } from '../logic/declarations.ts';
import { equals, forall, implies } from '../logic/formulas.ts';
import { Names, typeVariablesOf } from '../logic/substitution.ts';
import { apply, type Term } from '../logic/terms.ts';
import { insist, uncurry } from '../logic/types.ts';
import { insistWithin } from './vocabulary.ts';

export interface Congruence {
  /** Which parameter is the function. */
  readonly position: number;
  /** A closed predicate of the other parameters, and then of the function's arguments. */
  readonly condition: Term;
}

/** `∀ params g. (∀ys. condition others ys ⟹ f ys = g ys) ⟹ h … f … = h … g …` */
export function congruenceOf(definition: FunctionDefinition, { position, condition }: Congruence): Term {
  const { params, typeParams } = definition;
  insist(Number.isInteger(position) && params[position], 'there is no such parameter');
  insist(condition.variables.length === 0, 'the condition has a free variable');
  insistWithin(typeVariablesOf(condition), typeParams);
  const names = new Names(params);
  const [f, g] = [params[position], names.fresh('g', params[position].type)];
  const applies = apply(condition, params.toSpliced(position, 1));
  const ys = uncurry(applies.type).from.map((type) => names.fresh('y', type));
  const agree = forall(ys, implies([apply(applies, ys)], equals(apply(f, ys), apply(g, ys))));
  const h = constantOf(signatureOf(definition));
  return forall(
    [...params, g],
    implies([agree], equals(apply(h, params), apply(h, params.with(position, g)))),
  );
}
