/** What has to be proved of the orders of a property's keys, before the laws of maps and sets apply to them. */
import { containerUse } from '../../languages/haskell/translate/container-uses.ts';
import { isLawfulOrder } from '../../languages/haskell/translate/containers.ts';
import type { HaskellTheory } from '../../languages/haskell/translate/theory.ts';
import type { Property } from '../../languages/translation.ts';
import { equals, forall, implies } from '../../trusted/logic/formulas.ts';
import { apply, type Constant, type Term, variable } from '../../trusted/logic/terms.ts';
import { uncurry } from '../../trusted/logic/types.ts';
import { ifSupported } from '../../trusted/statement.ts';
import type { KeyOrder } from '../surface.ts';

export function keyOrdersOf(property: Property, theory: HaskellTheory): readonly KeyOrder[] {
  const statement = property.translate();
  const statements = [statement, ifSupported(() => statement.instance?.())?.statement];
  const uses = statements.flatMap((each) => (each ? [containerUse(each, theory)] : []));
  const types = new Set(uses.flatMap(({ needsOrder, keyTypes }) => (needsOrder ? keyTypes : [])));
  return [...types].flatMap((type) => ifSupported(() => keyOrderAt(isLawfulOrder(type, theory), theory)) ?? []);
}

function keyOrderAt(lawful: Term, theory: HaskellTheory): KeyOrder {
  const { constants } = containerUse({ variables: [], formula: lawful }, theory);
  const isAssumed = constants.some(({ name }) => theory.entry(name)?.copy);
  // The comparisons of a key's parts are reached after its own.
  const comparisons = constants.filter(({ name }) => theory.entry(name)?.label === 'compare').reverse();
  return { lawful, isAssumed, lemmas: comparisons.flatMap((each) => lawsOfCompare(each, theory)) };
}

function lawsOfCompare(compare: Constant, theory: HaskellTheory): readonly Term[] {
  const { from, to } = uncurry(compare.type);
  const [x, y, z] = ['x', 'y', 'z'].map((name) => variable(name, from[0]));
  const [less, equal, greater] = theory.types.constructorsOf(to);
  const gives = (left: Term, right: Term, result: Term): Term => equals(apply(compare, [left, right]), result);
  return [
    forall([x], gives(x, x, equal)),
    forall([x, y], implies([gives(x, y, equal)], equals(x, y))),
    forall([x, y], implies([gives(x, y, greater)], gives(y, x, less))),
    forall([x, y], implies([gives(x, y, less)], gives(y, x, greater))),
    forall([x, y, z], implies([gives(x, y, less), gives(y, z, less)], gives(x, z, less))),
  ];
}
