/** Small types at which to test a statement of pure logic. No table on the integers is a reflexive relation or an injection, so many need one. */
import { headName, subterms, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { typeVariablesOf } from '../../../trusted/logic/substitution.ts';
import { ARROW, BOOL, isArrow, namedType, type Type } from '../../../trusted/logic/types.ts';
import type { Model } from '../../../trusted/statement.ts';

const UNIT = namedType('Main.unit');
const THREE = namedType('Main.option', [BOOL]);
/** Each of these makes a finite type of finite ones. */
const FINITE = [ARROW, BOOL.name, 'Main.prod', 'Main.option'];

/**
 * Only for a statement whose type variables may be any types: no class, axiom or assumption outside the formula
 * constrains them. The models give no constant a meaning.
 */
export function finiteModelsOf(variables: readonly Variable[], formula: Term): readonly Model[] {
  const params = [...new Set([formula, ...variables].flatMap(typeVariablesOf))];
  const parts = [...subterms(formula), ...variables];
  const isFinite = (type: Type): boolean =>
    type.kind === 'variable' || (FINITE.includes(type.name) && type.args.every(isFinite));
  const isLogical = parts.some((part) =>
    part.kind === 'variable' ? isArrow(part.type) : headName(part) === 'exists',
  );
  if (params.length === 0 || !isLogical || !parts.every(({ type }) => isFinite(type))) return [];
  const model = (typeAt: (index: number) => Type): Model => ({
    types: new Map(params.map((param, i) => [param, typeAt(i)])),
    meaning: () => undefined,
  });
  const uneven = params
    .slice(0, params.length > 1 ? 3 : 1)
    .map((_, small) => model((i) => (i === small ? UNIT : BOOL)));
  return [model(() => BOOL), ...uneven, model(() => THREE)];
}
