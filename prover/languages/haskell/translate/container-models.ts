/** The functions of the models of `containers`, as constants of the logic. */
import { apply, type Constant, type Term } from '../../../trusted/logic/terms.ts';
import type { Type } from '../../../trusted/logic/types.ts';
import { rigid } from '../../inference/types.ts';
import type { Binding } from '../core.ts';
import { schemeOf } from '../failures.ts';
import { libraryModule } from '../modules/loader.ts';
import { MAPS, modelBinding, ORDER, SETS } from './containers.ts';
import { functionAt, keyOrder } from './expressions.ts';
import type { HaskellTheory } from './theory.ts';

/** A function of the models, at types of the logic. */
export function modelAt(binding: Binding, types: readonly Type[], theory: HaskellTheory): Constant {
  const params = [...new Set(types.flatMap(({ variables }) => variables))].map(({ name }) => rigid(name));
  return functionAt(
    binding,
    types.map((type) => theory.monotype(type, params)),
    theory,
  );
}

const registered = new WeakSet<HaskellTheory>();

/** Makes the functions of the models known, as a stored proof may speak of one that no statement has reached. */
export function registerModels(theory: HaskellTheory): void {
  if (registered.has(theory)) return;
  registered.add(theory);
  for (const binding of [ORDER, SETS, MAPS].flatMap((name) => libraryModule(name)?.own.values ?? [])) {
    const scheme = binding.kind === 'binding' && !binding.primitive ? schemeOf(binding) : undefined;
    if (scheme?.context.length === 0) functionAt(binding as Binding, scheme.variables, theory);
  }
}

/** The order of keys at a type of the logic. */
export function orderAt(type: Type, theory: HaskellTheory): Constant {
  const params = type.variables.map(({ name }) => rigid(name));
  return keyOrder(theory.monotype(type, params), true, theory);
}

/** The formula which says that it is a strict total order. */
export function isLawfulOrder(type: Type, theory: HaskellTheory): Term {
  return apply(modelAt(modelBinding(ORDER, 'isOrder'), [type], theory), [orderAt(type, theory)]);
}
