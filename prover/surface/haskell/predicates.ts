/** The user's predicates of one type, which may be invariants of the values that a generator builds. */
import { schemeOf } from '../../languages/haskell/failures.ts';
import type { Module } from '../../languages/haskell/modules/module.ts';
import { isProperty } from '../../languages/haskell/modules/properties.ts';
import { functionAt } from '../../languages/haskell/translate/expressions.ts';
import { type HaskellTheory, placed } from '../../languages/haskell/translate/theory.ts';
import {
  assign,
  functionType,
  type Monotype,
  type Rigid,
  rigid,
  spine,
  splitArrows,
} from '../../languages/inference/types.ts';
import { matchType } from '../../languages/inference/unification.ts';
import type { Constant } from '../../trusted/logic/terms.ts';
import type { Type } from '../../trusted/logic/types.ts';
import { ifSupported } from '../../trusted/statement.ts';

export function predicatesOn(
  type: Type,
  modules: readonly Module[],
  theory: HaskellTheory,
): readonly Constant[] {
  const { scope, instances } = theory.root;
  const params = type.variables.map(({ name }) => rigid(name));
  const wanted = functionType([theory.monotype(type, params)], scope.preludeType('Bool'));
  return modules
    .flatMap((module) => module.defined.filter((defined) => !isProperty(defined, module)))
    .flatMap(({ binding }) => {
      if (binding.failure || !binding.scheme || !binding.body) return [];
      const { variables, context, type: own } = schemeOf(binding);
      const types = new Map<Rigid, Monotype>();
      const [subject] = splitArrows(own).from;
      // One that takes any type knows nothing of this one.
      if (!subject || spine(subject).head.kind !== 'constant' || !matchType(own, wanted, types)) return [];
      const isMet = context.every((each) => {
        const constraint = { ...each, type: assign(each.type, types) };
        return spine(constraint.type).head.kind !== 'constant' || instances.holds(constraint);
      });
      const typeArgs = variables.flatMap((each) => types.get(each) ?? []);
      if (!isMet || typeArgs.length < variables.length) return [];
      return ifSupported(() => placed(binding.place, () => functionAt(binding, typeArgs, theory))) ?? [];
    });
}
