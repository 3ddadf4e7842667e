/** Reads `⟦xs = ys; ⋀x. C x ys ⟹ f x = g x⟧ ⟹ h f xs = h g ys` as a condition on the arguments of `f`. */
import type { FunctionDefinition } from '../../../trusted/logic/declarations.ts';
import { and, operands } from '../../../trusted/logic/formulas.ts';
import { substitute, substituteTypes, typeVariablesOf } from '../../../trusted/logic/substitution.ts';
import { argsOf, headOf, lambda, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { substituteType } from '../../../trusted/logic/types.ts';
import type { Typed } from '../entities.ts';
import type { Constants, Instance } from './constants.ts';
import { freeIn, opened } from './predicates.ts';
import { Translator } from './terms.ts';
import { instanceOf } from './types.ts';

/** The congruence rule of a higher-order function, in the kernel's form. Undefined if the rule has another shape. */
export function congruenceFrom(
  constants: Constants,
  { general }: Instance,
  rule: Typed,
  arity: number,
): FunctionDefinition['congruence'] {
  const translator = new Translator(constants, new Map());
  const { variables, premises, conclusion } = translator.binding(freeIn(rule), (free) =>
    opened(free, translator.term(rule)),
  );
  const [left, right] = (operands('=', conclusion) ?? []).map(argsOf);
  if (
    left?.length !== arity ||
    right.length !== arity ||
    ![...left, ...right].every(({ kind }) => kind === 'variable')
  )
    return undefined;
  for (const premise of premises) {
    const inner = opened(variables, premise);
    const [call] = operands('=', inner.conclusion) ?? [];
    const position = call?.kind === 'application' ? left.indexOf(call.head) : -1;
    if (position < 0 || !argsOf(call).every(({ kind }) => kind === 'variable')) continue;
    const same = new Map(right.map((each, i): [Variable, Term] => [each as Variable, left[i]]));
    const params = [...left.toSpliced(position, 1), ...argsOf(call)] as Variable[];
    const own = headOf(argsOf(conclusion)[0]).type;
    const types = instanceOf(own, general.type);
    const condition = substituteTypes(lambda(params, substitute(and(inner.premises), same)), types);
    const isClosed =
      condition.variables.length === 0 &&
      typeVariablesOf(condition).every((each) => general.typeArgs.includes(each));
    return isClosed && substituteType(own, types) === general.type ? { position, condition } : undefined;
  }
  return undefined;
}
