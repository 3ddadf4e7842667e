/** What has to be proved of a program before the laws of maps and sets apply to it. */
import { holdsKeys, validity } from '../../languages/haskell/translate/container-invariants.ts';
import { isLawfulOrder } from '../../languages/haskell/translate/container-models.ts';
import { containerUse } from '../../languages/haskell/translate/container-uses.ts';
import type { HaskellTheory } from '../../languages/haskell/translate/theory.ts';
import type { Property } from '../../languages/translation.ts';
import { conjuncts, equals, forall, implies, TRUE } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import { apply, type Constant, type Term, variable } from '../../trusted/logic/terms.ts';
import { isArrow, uncurry } from '../../trusted/logic/types.ts';
import { ifSupported } from '../../trusted/statement.ts';
import type { ContainerClaims, KeyOrder } from '../surface.ts';

/** Each takes a proof of its own. */
const MOST_CONTRACTS = 12;

export function containerClaimsOf(property: Property, theory: HaskellTheory): ContainerClaims {
  const statement = property.translate();
  const statements = [statement, statement.generated?.atLeast()].flatMap((each) => [
    each,
    ifSupported(() => each?.instance?.())?.statement,
  ]);
  const uses = statements
    .flatMap((each) => (each ? [containerUse(each, theory)] : []))
    .filter(({ needsOrder }) => needsOrder);
  const types = new Set(uses.flatMap(({ keyTypes }) => keyTypes));
  // A function is reached after those that call it.
  const functions = new Set(uses.flatMap(({ constants }) => constants.toReversed()));
  return {
    orders: [...types].flatMap(
      (type) => ifSupported(() => keyOrderAt(isLawfulOrder(type, theory), theory)) ?? [],
    ),
    contracts: [...functions]
      .flatMap((each) => ifSupported(() => contractOf(each, theory)) ?? [])
      .slice(0, MOST_CONTRACTS),
  };
}

/** That one of the user's functions gives valid maps and sets, if it is given such. */
function contractOf(fn: Constant, theory: HaskellTheory): Term | undefined {
  const { from, to } = uncurry(fn.type);
  const { place, entity } = theory.entry(fn.name) ?? {};
  if (!place || !entity || from.some(isArrow) || !holdsKeys(to, theory)) return undefined;
  const names = new Names();
  const params = from.map((type) => names.fresh('x', type));
  const premises = params
    .flatMap((param) => conjuncts(validity(param, theory)))
    .filter((each) => each !== TRUE);
  return forall(params, implies(premises, validity(apply(fn, params), theory)));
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
  const gives = (left: Term, right: Term, result: Term): Term =>
    equals(apply(compare, [left, right]), result);
  return [
    forall([x], gives(x, x, equal)),
    forall([x, y], implies([gives(x, y, equal)], equals(x, y))),
    forall([x, y], implies([gives(x, y, greater)], gives(y, x, less))),
    forall([x, y], implies([gives(x, y, less)], gives(y, x, greater))),
    forall([x, y, z], implies([gives(x, y, less), gives(y, z, less)], gives(x, z, less))),
  ];
}
