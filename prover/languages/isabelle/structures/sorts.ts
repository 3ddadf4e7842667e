/** Infers the sorts of type variables: the classes that they are sure to be in. */
import { leaves, type Monotype, type Rigid, spine } from '../../inference/types.ts';
import type { Entity, Sorts, Typed } from '../entities.ts';
import type { Scope } from '../scope.ts';
import { METHODS } from '../translate/builtins.ts';
import { rigidNamed, within } from '../typing.ts';
import type { Arity, Structures } from './frames.ts';
import { classOfMethod, mainClasses } from './main-classes.ts';
import { typesIn } from './typed-terms.ts';

/** The type variable of every class. */
export const CLASS_VARIABLE = rigidNamed("'a");

/** A type has to be in some classes. */
export interface Constraint {
  readonly type: Monotype;
  readonly classes: Iterable<string>;
  /** The constant or the number that needs that. */
  readonly use?: Typed;
}

/** Types at which `Main` has instances of its own, of which the sorts are not known here. */
const WITH_MAIN_INSTANCES = ['->', 'Main.set'];

export function isOwnClass(name: string): boolean {
  return name.includes('.');
}

/** The classes, and all that they are known to extend. A `subclass` does not count, as its proof is not checked. */
export function ancestorsOf({ classes }: Structures, names: Iterable<string>): ReadonlySet<string> {
  const found = new Set(names);
  for (const name of found)
    for (const parent of (classes.get(name) ?? mainClasses().get(name))?.parents ?? []) found.add(parent);
  return found;
}

/** The operations of some classes and of their ancestors. */
export function methodsOf({ structures, main }: Scope, names: Iterable<string>): readonly Entity[] {
  return [...ancestorsOf(structures, names)].flatMap(
    (name) =>
      structures.classes.get(name)?.methods ??
      (mainClasses().get(name)?.methods ?? []).flatMap((label) => main.constants.get(`Main.${label}`) ?? []),
  );
}

/** The sorts of the variables in a constant's type. */
export function sortsOf(entity: Entity): Sorts {
  const { name, label, meaning, classes } = entity;
  const implied = METHODS.has(name) && classes.size === 0 ? classOfMethod(label) : undefined;
  if (implied) return new Map([[CLASS_VARIABLE, new Set([implied])]]);
  if (meaning.kind === 'constructor' && meaning.datatype.params.length === 1)
    return new Map([[meaning.datatype.params[0], classes]]);
  return (meaning.kind === 'unsupported' ? undefined : entity.sorts?.()) ?? new Map();
}

/** What the constants and numbers in some terms need of their types. Nothing is asked for the `exempt` ones. */
export function constraintsIn(
  terms: readonly Typed[],
  exempt: ReadonlySet<Entity> = new Set(),
): Constraint[] {
  return terms.flatMap(within).flatMap((use): readonly Constraint[] => {
    if (use.kind === 'number')
      return [
        { type: use.type, classes: [use.value > 1n ? 'numeral' : use.value > 0n ? 'one' : 'zero'], use },
      ];
    if (use.kind !== 'constant' || exempt.has(use.entity)) return [];
    const sorts = [...sortsOf(use.entity)].filter(([, classes]) => classes.size > 0);
    const types = sorts.length > 0 ? typesIn(use.entity.type, use.type) : undefined;
    return sorts.flatMap(([variable, classes]) => {
      const type = types?.get(variable);
      return type ? [{ type, classes, use }] : [];
    });
  });
}

/** The sorts that constraints give to type variables. One on a compound type goes to its parts, by the type's arity. */
export function solved(
  structures: Structures,
  arities: readonly Arity[],
  constraints: readonly Constraint[],
): Map<Rigid, Set<string>> {
  const sorts = new Map<Rigid, Set<string>>();
  function require(type: Monotype, name: string): void {
    const { head, args } = spine(type);
    if (head.kind === 'rigid') sorts.set(head, (sorts.get(head) ?? new Set<string>()).add(name));
    if (head.kind !== 'constant' || (!isOwnClass(name) && WITH_MAIN_INSTANCES.includes(head.name))) return;
    const covering = arities.filter(
      ({ constructorName, classes }) =>
        constructorName === head.name && ancestorsOf(structures, classes).has(name),
    );
    for (const [i, arg] of args.entries())
      for (const each of covering[0]?.sorts[i] ?? [])
        if (covering.every(({ sorts: other }) => ancestorsOf(structures, other[i] ?? []).has(each)))
          require(arg, each);
  }
  for (const { type, classes } of constraints) for (const name of classes) require(type, name);
  return sorts;
}

/** Every class that the user's arities could pass on to a type variable, from these constraints. */
export function passedOn(arities: readonly Arity[], constraints: readonly Constraint[]): readonly string[] {
  const constructors = constraints
    .map(({ type }) => leaves(type))
    .filter((parts) => parts.some(({ kind }) => kind !== 'constant'))
    .flatMap((parts) => parts.flatMap((part) => (part.kind === 'constant' ? [part.name] : [])));
  return arities
    .filter(({ constructorName }) => constructors.includes(constructorName))
    .flatMap(({ sorts }) => sorts.flat());
}
