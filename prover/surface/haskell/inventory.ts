/** The types and functions of the user's modules, each at its most general type. */
import { datatypeOf, LIST } from '../../languages/haskell/builtins.ts';
import { type Binding, type DataType, selectorsOf } from '../../languages/haskell/core.ts';
import { insistUsable, schemeOf } from '../../languages/haskell/failures.ts';
import type { Module } from '../../languages/haskell/modules/module.ts';
import { isProperty } from '../../languages/haskell/modules/properties.ts';
import { insistNoAction } from '../../languages/haskell/translate/actions.ts';
import { functionAt } from '../../languages/haskell/translate/expressions.ts';
import { meaningsAt, standsForList } from '../../languages/haskell/translate/statements.ts';
import { placed, type HaskellTheory } from '../../languages/haskell/translate/theory.ts';
import { showScheme } from '../../languages/haskell/typing/display.ts';
import { applyType, leaves, type Rigid, rigid, variableName } from '../../languages/inference/types.ts';
import type { Constant } from '../../trusted/logic/terms.ts';
import type { NamedType } from '../../trusted/logic/types.ts';
import { Unsupported } from '../../trusted/statement.ts';
import type { Inventory, Item } from '../surface.ts';

export function inventoryOf(modules: readonly Module[], theory: HaskellTheory): Inventory {
  const datatypes = modules
    .flatMap(({ own }) => own.types)
    .filter((type): type is DataType => type.kind === 'constant' && !type.role);
  const bindings = [...datatypes.flatMap(selectorsOf), ...modules.flatMap(writtenIn)];
  const integer = theory.root.scope.preludeType('Integer');
  return {
    items: [
      ...datatypes.map((type) => item(type, () => generalType(type, theory))),
      ...bindings.map((binding) => ({
        ...item(binding, () => generalFunction(binding, theory)),
        type: binding.record ? undefined : () => (binding.scheme ? showScheme(binding.scheme) : ''),
      })),
    ],
    model: {
      types: new Map(),
      meaning: bindings.length > 0 ? meaningsAt(() => integer, bindings[0], theory) : () => undefined,
    },
  };
}

/**
 * The functions and methods that the user has written, without properties, derived methods and the whole values of
 * pattern bindings.
 */
function writtenIn(module: Module): readonly Binding[] {
  return [
    ...module.defined.filter((defined) => !defined.source.name.qualifier && !isProperty(defined, module)),
    ...module.methods.map(({ defined }) => defined).filter(({ source }) => !source.derived),
  ].map(({ binding }) => binding);
}

function item({ label, place }: Binding | DataType, translate: Item['translate']): Item {
  return { label, place, translate: () => placed(place, translate) };
}

function fresh(params: readonly Rigid[]): readonly Rigid[] {
  return params.map((_, i) => rigid(variableName(i)));
}

function generalType(type: DataType, theory: HaskellTheory): NamedType {
  insistUsable(type);
  return theory.types.logical(applyType(type, fresh(type.params))) as NamedType;
}

function generalFunction(binding: Binding, theory: HaskellTheory): Constant {
  binding.elaborate?.();
  insistUsable(binding);
  if (!binding.body) throw new Unsupported(`${binding.label} has no definition`);
  const { variables, type } = schemeOf(binding);
  insistNoAction(leaves(type).filter((leaf) => datatypeOf(leaf)?.role));
  const typeArgs = fresh(variables).map((param, i) => (standsForList(variables[i], binding) ? LIST : param));
  return functionAt(binding, typeArgs, theory);
}
