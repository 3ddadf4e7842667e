/**
 * Where the models of `containers` may stand for the real functions. A model is a list, and the real thing a tree whose shape
 * depends on how it was built. The shape shows only at unlawful instances, so a call is declined unless its instances are
 * sure to be lawful.
 */
import type { Type } from '../../../trusted/logic/types.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { instantiateAt } from '../../inference/schemes.ts';
import { assign, assignment, type Monotype, rigidsOf } from '../../inference/types.ts';
import { datatypeOf, ORDERINGS } from '../builtins.ts';
import type { Binding, Class, Constraint, Entity, Method } from '../core.ts';
import { schemeOf } from '../failures.ts';
import { libraryModule } from '../modules/loader.ts';
import { showConstraint, showTypes } from '../typing/display.ts';
import { isStructural } from './equality.ts';
import { areLawful } from './lawfulness.ts';
import { holdsType } from './reached.ts';
import type { HaskellTheory } from './theory.ts';

export const MODELS = 'Zeno.Containers';
export const [MAPS, SETS, ORDER] = ['Maps', 'Sets', 'Order'].map((label) => `${MODELS}.${label}`);
export const [MAP_TYPE, SET_TYPE] = [`${MAPS}.TaggedMap`, `${SETS}.TaggedSet`];
export const SEQUENCE_TYPE = 'Data.Sequence.Seq';
export const PRECEDES = `${ORDER}.precedes`;

const INTERFACE = /^Data\.(Int)?(Map|Set)\./;
const ANY_MODULE = /^(Zeno\.Containers|Data\.((Int)?(Map|Set)|Containers|Sequence|Tree))\./;

/** Whether this is a function of `Data.Map` or its like, which only hands its arguments to a model. */
export function isContainerInterface({ name, place }: Entity): boolean {
  return !place && INTERFACE.test(name);
}

/** The type of the keys, if this is a map or a set. */
export function keyTypeOf(type: Type): Type | undefined {
  return type.kind === 'named' && (type.name === MAP_TYPE || type.name === SET_TYPE)
    ? type.args[1]
    : undefined;
}

/** Whether the program can name one of the containers, directly or not. */
export function importsContainers({ root }: HaskellTheory): boolean {
  return root.instances.all().some(({ name, place }) => !place && ANY_MODULE.test(name));
}

export function modelBinding(module: string, label: string): Binding {
  return libraryModule(module)?.ownValue(label) as Binding;
}

/** That the order is total, and tells keys apart just where they differ. A statement has to assume it of type variables. */
export function insistLawfulKeys(type: Monotype, theory: HaskellTheory): void {
  if (!isExactOrder(atInteger(type, theory), theory))
    throw new Unsupported(
      `a map or a set has no meaning with keys of the type ${showTypes([type])[0]}, unless all Eq and Ord instances under it are derived`,
    );
}

function isExactOrder(type: Monotype, { root: { instances } }: HaskellTheory): boolean {
  const classOf = (label: string): Class => (libraryModule('Prelude')?.ownValue(label) as Method).class;
  return (
    isStructural(type, classOf('=='), instances) &&
    areLawful([{ class: classOf('compare'), type }], instances)
  );
}

/** Declines a call of one of the containers' functions if its result may depend on the shape of a tree. */
export function insistShapeless(
  binding: Binding,
  typeArgs: readonly Monotype[],
  theory: HaskellTheory,
): void {
  if (binding.place || !ANY_MODULE.test(binding.name)) return;
  for (const constraint of instantiateAt(schemeOf(binding), typeArgs).context) {
    if (constraint.class.label === 'Ord' && isContainerInterface(binding))
      insistLawfulKeys(constraint.type, theory);
    else if (constraint.class.label === 'Eq' && isOfIntMap(binding, typeArgs))
      insistLawfulValues(constraint, theory);
    else if (!suffices(constraint, binding, theory))
      throw new Unsupported(
        `${binding.label} of a container has no meaning unless the instance ${showConstraint(constraint)} is derived or the library's, as it depends on the shape of a tree`,
      );
  }
}

function isOfIntMap({ name }: Binding, typeArgs: readonly Monotype[]): boolean {
  return (
    name.startsWith('Data.IntMap.') || typeArgs.some((type) => datatypeOf(type)?.name === `${MAPS}.IntMap`)
  );
}

/** A real `IntMap` compares the values of its negative keys last, which shows if `==` can crash or loop. */
function insistLawfulValues(constraint: Constraint, theory: HaskellTheory): void {
  if (!areLawful([{ ...constraint, type: atInteger(constraint.type, theory) }], theory.root.instances))
    throw new Unsupported(
      `comparing the values of an IntMap has no meaning unless the instance ${showConstraint(constraint)} is derived or the library's, as their order depends on the shape of a tree`,
    );
}

/** The type with `Integer` for each of its variables. */
function atInteger(type: Monotype, theory: HaskellTheory): Monotype {
  const variables = rigidsOf(type);
  const integers = variables.map(() => theory.root.scope.preludeType('Integer'));
  return assign(type, assignment(variables, integers));
}

function suffices(constraint: Constraint, { name, label }: Binding, theory: HaskellTheory): boolean {
  const isLawful = (): boolean => areLawful([constraint], theory.root.instances);
  switch (constraint.class.label) {
    case 'Monoid':
      return isLawful();
    case 'Applicative':
      return name.startsWith('Data.Tree.') || isLawful();
    case 'Eq':
      return label !== 'elem' || isLawful();
    case 'Ord':
      if (['compare', ...ORDERINGS, 'max', 'min'].includes(label) || name.startsWith(`${SETS}.`)) return true;
      if (['sort', 'sortOn'].includes(label)) return isLawful();
      return (
        !/^(maximum|minimum|unstableSort|nubOrd(On)?)$/.test(label) || isExactOrder(constraint.type, theory)
      );
    default:
      return true;
  }
}

/** Whether the real `==` at a type looks at the size of a container before its contents. */
export function comparesSizes(type: Monotype, theory: HaskellTheory): boolean {
  const isSized = (part: Type): boolean => keyTypeOf(part) !== undefined || part.name === SEQUENCE_TYPE;
  return holdsType(theory.types.logical(type), isSized, theory);
}

/** For the derived `==` of a container, a variant that compares the sizes first, as the real one does. */
export function sizedEquality({ name, place, method }: Binding): Binding | undefined {
  const module = [MAPS, SETS, 'Data.Sequence'].find((each) => name.startsWith(`${each}.`));
  const isOfView = name.includes('Data.Sequence.View');
  return module && !place && method?.label === '==' && !isOfView
    ? modelBinding(module, 'equalBySize')
    : undefined;
}
