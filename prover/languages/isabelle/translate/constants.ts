/**
 * Names the constants of the logic. A constant that uses overloaded operations is specialised: it becomes a different
 * constant at each type.
 */
import { FALSE, TRUE } from '../../../trusted/logic/formulas.ts';
import { type Constant, constant, type Term } from '../../../trusted/logic/terms.ts';
import {
  arrow,
  BOOL,
  type NamedType,
  substituteType,
  type Type,
  type TypeSubstitution,
  type TypeVariable,
  typeVariable,
  uncurry,
} from '../../../trusted/logic/types.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { placeOf, type Span } from '../syntax/source.ts';
import { within } from '../typing.ts';
import { type Entity, headAndArgs, type Typed, type TypeEntity } from '../entities.ts';
import { METHODS } from './builtins.ts';
import { isRelativeTo } from './invariant-types.ts';
import { componentsOf, instanceOf, isOpaqueType, keyOf, logicType } from './types.ts';

/** A constant of a theory, with the types at which its overloaded operations are taken. */
export interface Instance {
  readonly entity: Entity;
  readonly types: TypeSubstitution;
  /** The constant of the logic, at its own type parameters. */
  readonly general: Constant;
}

/** The terms that a constant is defined by. */
export function definitionOf({ meaning }: Entity): readonly Typed[] {
  if (meaning.kind === 'abbreviation') return [meaning.value];
  if (meaning.kind === 'predicate') return meaning.rules;
  if (meaning.kind === 'domain') return definitionOf(meaning.of);
  return meaning.kind === 'function'
    ? meaning.equations.flatMap(({ conditions, patterns, value }) => [...conditions, ...patterns, value])
    : [];
}

/** The constants of a term, and those in their definitions. */
export function reachedBy(formula: Typed): readonly Entity[] {
  const inside = (terms: readonly Typed[]): readonly Entity[] =>
    terms.flatMap(within).flatMap((part) => (part.kind === 'constant' ? [part.entity] : []));
  const found = new Set(inside([formula]));
  for (const entity of found) for (const inner of inside(definitionOf(entity))) found.add(inner);
  return [...found];
}

function tupleParts(term: Typed): readonly Typed[] {
  const [head, args] = headAndArgs(term);
  return head.kind === 'constant' && head.entity.name === 'Main.Pair' && args.length === 2
    ? [args[0], ...tupleParts(args[1])]
    : [term];
}

/**
 * For each parameter of a recursive function, how many parameters it is in the logic. A tuple that every equation
 * takes apart is spread out, so that its components can be measured and followed one by one.
 */
export function tupleWidthsOf({ meaning }: Entity): readonly number[] {
  if (meaning.kind !== 'function') return [];
  const { equations, group } = meaning;
  const recurs = equations.some(({ value }) =>
    within(value).some((part) => part.kind === 'constant' && group.includes(part.entity)),
  );
  return equations[0].patterns.map((_, i) =>
    recurs ? Math.min(...equations.map(({ patterns }) => tupleParts(patterns[i]).length)) : 1,
  );
}

/** Whether the constant's meaning depends on its type. */
export function isMethod({ name, isOverloaded }: Entity): boolean {
  return isOverloaded ?? METHODS.has(name);
}

/** Whether `type` is an instance of `pattern`. If so, `found` is extended by the types that its variables stand for. */
export function matches(pattern: Type, type: Type, found = new Map<TypeVariable, Type>()): boolean {
  if (pattern.kind === 'named')
    return (
      type.kind === 'named' &&
      type.name === pattern.name &&
      pattern.args.every((arg, i) => matches(arg, type.args[i], found))
    );
  if (isOpaqueType(pattern)) return pattern === type;
  if (!found.has(pattern)) found.set(pattern, type);
  return found.get(pattern) === type;
}

export class Constants {
  readonly #constructors = new Map<Type, readonly Constant[]>();
  readonly types = new Map<string, TypeEntity>();
  readonly entities = new Map<string, Entity>();
  /** By the name of the constant in the logic. */
  readonly instances = new Map<string, Instance>();
  /** The variables that have been made for sets, which are printed as such. */
  readonly setVariables = new Set<Term>();
  readonly #overloaded = new Map<Entity, readonly TypeVariable[]>();

  #implementations: readonly Entity[] | undefined;

  /**
   * The user's definition of an overloaded constant at a type. Throws `Unsupported` if there are several, or if the
   * constant is the user's and has none, unless it is taken at type variables alone.
   */
  implementationOf(method: Entity, type: Type, span: Span): Entity | undefined {
    if (!isMethod(method)) return undefined;
    const found = this.#implementationsOf(method, type);
    const named = [...instanceOf(logicType(method.type), type).values()].some(({ kind }) => kind === 'named');
    if (found.length > 1 || (found.length === 0 && method.isOverloaded && named))
      throw new Unsupported(`${method.label} has no known meaning at this type`, placeOf(span));
    return found[0];
  }

  #implementationsOf(method: Entity, type: Type): readonly Entity[] {
    this.#implementations ??= [...this.entities.values()].filter((each) => each.implements);
    return this.#implementations.filter(
      (each) => each.implements === method && matches(logicType(each.type), type),
    );
  }

  constructorsOf(type: Type): readonly Constant[] {
    if (type === BOOL) return [FALSE, TRUE];
    const known = this.#constructors.get(type);
    if (known) return known;
    const { params, constructors } = this.types.get(type.name) as TypeEntity;
    const { args } = type as NamedType;
    const types = new Map(params.map(({ name }, i) => [typeVariable(name), args[i]]));
    const constants = constructors.map((each) => constant(each.name, args, logicType(each.type, types)));
    this.#constructors.set(type, constants);
    return constants;
  }

  /** The constant of the logic for a function, a predicate or an unspecified constant, at an instance of its type. */
  at(entity: Entity, type: Type): Constant {
    const general = logicType(entity.type);
    const actual = instanceOf(general, type);
    const relative = general.variables.filter((each) =>
      isRelativeTo(this.types, actual.get(each), entity, definitionOf),
    );
    const overloaded = isMethod(entity) ? [] : [...new Set([...this.#overloadedOf(entity), ...relative])];
    const apart = (name: string): TypeVariable =>
      actual.has(typeVariable(name)) ? apart(`${name}'`) : typeVariable(name);
    const special = overloaded.flatMap((param) => {
      const value = actual.get(param);
      if (!value || value.kind === 'variable') return [];
      const renaming = new Map(value.variables.map((inner, i) => [inner, apart(`${param.name}_${i + 1}`)]));
      return [[param, substituteType(value, renaming)] as const];
    });
    const types = new Map(special);
    const name = [entity.name, ...special.map(([param, value]) => `${param.name}=${keyOf(value)}`)].join('@');
    const own = substituteType(general, types);
    const spread = tupleWidthsOf(entity);
    if (!this.instances.has(name))
      this.instances.set(name, {
        entity,
        types,
        general: constant(name, own.variables, spreadType(own, spread)),
      });
    const args = instanceOf(own, type);
    return constant(
      name,
      own.variables.map((param) => args.get(param) as Type),
      spreadType(type, spread),
    );
  }

  /** The type variables at which some terms use overloaded operations. */
  overloadedIn(terms: readonly Typed[]): readonly TypeVariable[] {
    const types = terms.flatMap(within).flatMap((part): readonly Type[] => {
      if (part.kind === 'number') return [logicType(part.type)];
      if (part.kind !== 'constant') return [];
      const type = logicType(part.type);
      const [entity = part.entity] = isMethod(part.entity) ? this.#implementationsOf(part.entity, type) : [];
      const actual = instanceOf(logicType(entity.type), type);
      // The size of a list or a tree does not depend on the type of its elements.
      if (entity.name === 'Main.size' && [...actual.values()][0].kind === 'named') return [];
      return this.#overloadedOf(entity).flatMap((param) => actual.get(param) ?? []);
    });
    return [...new Set(types.flatMap(({ variables }) => variables))];
  }

  #overloadedOf(entity: Entity): readonly TypeVariable[] {
    if (isMethod(entity)) return logicType(entity.type).variables;
    if (!this.#overloaded.has(entity)) {
      const group = 'group' in entity.meaning ? entity.meaning.group : [entity];
      for (const member of group) this.#overloaded.set(member, []);
      const found = this.overloadedIn(group.flatMap(definitionOf));
      for (const member of group) this.#overloaded.set(member, found);
    }
    return this.#overloaded.get(entity) as readonly TypeVariable[];
  }
}

function spreadType(type: Type, spread: readonly number[]): Type {
  const { from, to } = uncurry(type);
  return arrow(
    from.flatMap((param, i) => componentsOf(param, spread[i] ?? 1)),
    to,
  );
}
