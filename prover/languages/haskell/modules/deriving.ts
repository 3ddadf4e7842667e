/** Derived instances. Their methods are written out as Haskell when first needed. */
import type { Place } from '../../../report.ts';
import { ifSupported, Unsupported } from '../../../trusted/statement.ts';
import {
  applyType,
  assign,
  assignment,
  leaves,
  type Monotype,
  type Rigid,
  spine,
} from '../../inference/types.ts';
import { datatypeOf, preludeName, unpacked } from '../builtins.ts';
import type { Class, Constraint, DataType, Instance, Method } from '../core.ts';
import { type Dialect, undecided } from '../dialect/dialect.ts';
import type { Truth } from '../dialect/truth.ts';
import { SourceError } from '../errors.ts';
import { insistUsable, schemeOf } from '../failures.ts';
import { resolveClass, resolveConstraint } from '../scope/constraints.ts';
import { Scope } from '../scope/scope.ts';
import { freeTypeVariables, quantify, resolveType } from '../scope/types.ts';

import type * as syntax from '../syntax/tree.ts';
import { typeSpine } from '../syntax/types.ts';

import { DEEPEST_INSTANCE, entails } from '../typing/instances.ts';
import { superclassesOf } from '../typing/superclasses.ts';
import {
  addGenerated,
  addMethodsVia,
  addSignedDefaults,
  coercedFrom,
  needsOfDefaults,
} from './borrowed-methods.ts';
import { fieldsOf } from './datatypes.ts';
import { coerced, isWritten, WRITERS } from './derived-methods.ts';
import { addInstance, instanceOf } from './instances.ts';
import type { Module } from './module.ts';

/** An instance of a deriving clause, whose context is to be what `needs` comes to. */
interface Inferred {
  readonly context: Constraint[];
  readonly needs: readonly Constraint[];
  readonly instance: Instance;
  readonly stated: syntax.Strategy;
  readonly place: Place;
}

/** The classes that a newtype derives as a `data` type would, unless it asks otherwise. */
const STOCK_FOR_NEWTYPES = ['Show', 'Read', 'Functor', 'Foldable', 'Traversable'];

export function deriveClauses(
  module: Module,
  clauses: readonly { readonly datatype: DataType; readonly derived: syntax.Derived }[],
): void {
  const inferred: Inferred[] = [];
  for (const { datatype, derived } of clauses)
    module.aside(derived.class.place, () => inferred.push(deriveClause(module, datatype, derived)));
  // The contexts depend on one another, and grow from nothing until they suffice.
  const size = (): number => inferred.reduce((sum, { context }) => sum + context.length, 0);
  for (let before = -1; size() > before;) {
    before = size();
    for (const { context, needs } of inferred) {
      for (const needed of needs.flatMap((each) => reduced(each, module, 0)))
        if (!context.some((given) => entails(given, needed))) context.push(needed);
    }
  }
  for (const { instance, stated, place } of inferred)
    module.aside(place, () => addMethods(module, instance, stated, place));
}

/**
 * Reduces a constraint, by instances, to constraints on bare type variables. One that has no instance is dropped here,
 * and fails where it is used.
 */
function reduced(constraint: Constraint, module: Module, depth: number): readonly Constraint[] {
  const types = unpacked(constraint.type).map(spine);
  if (types.at(-1)?.head.kind === 'rigid') return types.at(-1)?.args.length === 0 ? [constraint] : [];
  const selected = depth < DEEPEST_INSTANCE ? module.instances.choose(constraint) : undefined;
  return selected?.context.flatMap((each) => reduced(each, module, depth + 1)) ?? [];
}

function deriveClause(module: Module, datatype: DataType, derived: syntax.Derived): Inferred {
  const { place } = derived.class;
  const scope = module.top.nested();
  for (const param of datatype.params) scope.typeVariables.set(param.name, param);
  const others = quantify(freeTypeVariables([derived.class], scope), scope);
  const parent = resolveClass(typeSpine(derived.class).head, scope);
  const at = (type: Monotype): Constraint => resolveConstraint(derived.class, scope, [type]);
  const dropped = parameterCount(parent);
  if (datatype.params.length < dropped)
    throw new SourceError(`${datatype.label} has too few parameters to derive ${parent.label}`, place);
  const variables = datatype.params.slice(0, datatype.params.length - dropped);
  const context: Constraint[] = [];
  const head = {
    variables: [...variables, ...others],
    context,
    type: at(applyType(datatype, variables)).type,
  };
  const strategy = strategyFor(module, parent, datatype, derived.strategy);
  const instance = addInstance(module, parent, head, isStructural(strategy), place);
  const inferred = { context, instance, stated: derived.strategy, place };
  if (strategy === 'anyclass')
    return {
      ...inferred,
      needs: [...superclassesOf({ class: parent, type: head.type }), ...needsOfDefaults(parent, head.type)],
    };
  if (typeof strategy === 'object') {
    const needs: Constraint[] = [];
    module.attempt([instance], () => needs.push(at(viaType(module, strategy, head.variables))));
    instance.hasUnreadContext = needs.length === 0;
    return { ...inferred, needs };
  }

  const fields = datatype.failure ? [] : datatype.constructors.flatMap(fieldsOf);
  const last = datatype.params[datatype.params.length - 1];
  const types = fields.flatMap((field) => {
    if (dropped === 0) return [field];
    const { head, args } = spine(field);
    return strategy === 'newtype' ? [applyType(head, args.slice(0, -dropped))] : containers(field, last);
  });
  return { ...inferred, needs: types.map(at) };
}

export function deriveStandalone(module: Module, declaration: syntax.DeclarationOf<'deriving'>): void {
  const { strategy, place } = declaration;
  module.aside(place, () => {
    const instance = instanceOf(module, declaration, isStructural(strategy));
    module.defineMethods(instance, () => addMethods(module, instance, strategy, place));
  });
}

/** Whether the strategy makes an instance that follows the constructors of its type. */
function isStructural(strategy: syntax.Strategy | undefined): boolean {
  return strategy === 'unstated' || strategy === 'stock' || strategy === 'newtype';
}

/** The strategy that GHC takes. Undefined if that depends on an extension that may be on or off. */
function strategyFor(
  { tree }: Module,
  { label, place }: Class,
  datatype: DataType | undefined,
  stated: syntax.Strategy,
): syntax.Strategy | undefined {
  if (stated !== 'unstated') return stated;
  const standard = !place && (WRITERS.has(label) || STOCK_FOR_NEWTYPES.includes(label));
  if (!standard && tree.dialect.may('DeriveAnyClass'))
    return tree.dialect.state('DeriveAnyClass') ? 'anyclass' : undefined;
  if (standard && label === 'Foldable' && datatype && isCoerced(tree.dialect, datatype)) return 'newtype';
  return datatype?.newtype && !(standard && STOCK_FOR_NEWTYPES.includes(label)) ? 'newtype' : 'stock';
}

/** Whether a newtype takes the whole `Foldable` instance of the container inside it, if no strategy is stated. */
function isCoerced(dialect: Dialect, datatype: DataType): Truth {
  const [on, off] = ['GeneralizedNewtypeDeriving', 'DeriveAnyClass'].map((name) => dialect.state(name));
  if (on === false || off === true || !containerIn(datatype)) return false;
  return on && off === false ? true : undefined;
}

/** The `f` of `newtype T a = T (f a)`. */
function containerIn({ newtype, failure, constructors, params }: DataType): Monotype | undefined {
  const [field] = newtype && !failure ? constructors.flatMap(fieldsOf) : [];
  const last = params[params.length - 1];
  if (!field || spine(field).args.at(-1) !== last) return undefined;
  const container = applyType(spine(field).head, spine(field).args.slice(0, -1));
  return leaves(container).includes(last) ? undefined : container;
}

/**
 * The methods of `Foldable` whose meaning depends on whether a newtype's instance is coerced from the inner container
 * or derived as for `data`, where that is not known.
 */
function undecidedFolds(module: Module, parent: Class, datatype: DataType): readonly Method[] {
  const type = containerIn(datatype);
  if (parent.name !== preludeName('Foldable') || !type || isCoerced(module.tree.dialect, datatype) === false)
    return [];
  const passedOn = ['foldr', 'foldMap', 'null'];
  const inner = module.instances.choose({ class: parent, type })?.instance;
  // A list breaks ties in another way than the default does.
  if (inner && !inner.place)
    return parent.methods.filter((each) => /^m(ax|in)imum$/.test(each.label) && inner.methods.has(each));
  const isPlain = inner && [...inner.methods.keys()].every(({ label }) => passedOn.includes(label));
  return isPlain ? [] : parent.methods.filter(({ label }) => !passedOn.includes(label));
}

/** The type constructors under which a type has the variable. */
function containers(type: Monotype, variable: Rigid): Monotype[] {
  const { head, args } = spine(type);
  if (!args.flatMap(leaves).includes(variable)) return [];
  return [applyType(head, args.slice(0, -1)), ...args.flatMap((arg) => containers(arg, variable))];
}

/** How many arguments a variable of the class takes: the last, unless another is given. */
function parameterCount({ variables, methods, superclasses }: Class, position: number = -1): number {
  const variable = variables.at(position) as Rigid;
  const inside = (type: Monotype): number => {
    const { head, args } = spine(type);
    return Math.max(head === variable ? args.length : 0, ...args.map(inside));
  };
  const types = methods.flatMap(({ scheme }) =>
    scheme && leaves(scheme.type).includes(variable) ? [scheme.type] : [],
  );
  const inherited = superclasses.flatMap((each) =>
    unpacked(each.type).map((type, i) => (type === variable ? parameterCount(each.class, i) : inside(type))),
  );
  return Math.max(0, ...types.map(inside), ...inherited);
}

function viaType(module: Module, written: syntax.Type, variables: readonly Rigid[]): Monotype {
  const scope = module.top.nested();
  for (const each of variables) scope.typeVariables.set(each.name, each);
  const [other] = freeTypeVariables([written], scope);
  if (other) throw new Unsupported('a variable that only the type after via has is not covered', other.place);
  return resolveType(written, scope);
}

/** The type inside a newtype, without as many last arguments as the newtype lacks here. */
function representation(type: Monotype): Monotype {
  const { params, constructors } = datatypeOf(type) as DataType;
  const given = spine(type).args;
  const { head, args } = spine(fieldsOf(constructors[0])[0]);
  const inner = applyType(head, args.slice(0, args.length - (params.length - given.length)));
  return assign(inner, assignment(params.slice(0, given.length), given));
}

function addMethods(module: Module, instance: Instance, stated: syntax.Strategy, place: Place): void {
  const { class: parent, head } = instance;
  const datatype = unpacked(head.type).map(datatypeOf).at(-1);
  const strategy = strategyFor(module, parent, datatype, stated);
  // The library's classes lack the generic defaults of the real ones.
  if (strategy === 'anyclass' && parent.place) return addSignedDefaults(module, instance, place);
  if (typeof strategy === 'object' && parent.families.length === 0)
    return module.attempt([instance], () =>
      addMethodsVia(module, instance, viaType(module, strategy, head.variables), place),
    );
  // The library derives Eq for its types of numbers, which have no constructors, to say that it is equality itself.
  if (module.library && datatype?.constructors.length === 0) return;
  const writers = strategy === 'stock' && !parent.place ? WRITERS.get(parent.label) : undefined;
  if (
    !datatype?.constructors.length ||
    parent.families.length > 0 ||
    !(writers || (strategy === 'newtype' && datatype.newtype))
  ) {
    const reason = `the derived instance ${instance.label} is not covered`;
    instance.failure ??= new Unsupported(reason, instance.place);
    return;
  }
  const { constructors } = datatype;
  const limited = parent.label === 'Enum' || (parent.label === 'Bounded' && constructors.length > 1);
  if (writers && limited && constructors.some(({ selectors }) => selectors.length > 0))
    throw new SourceError(`Only an enumeration can derive ${parent.label}`, place);

  const unsure = stated === 'unstated' && writers ? undecidedFolds(module, parent, datatype) : [];
  const equations = (method: Method, scope: Scope): string[] => {
    insistUsable(datatype);
    if (unsure.includes(method)) throw new Unsupported(undecided('GeneralizedNewtypeDeriving'), place);
    if (writers) return writers[method.label](datatype);
    // Equations that wrap and unwrap in place read better than a coercion.
    const plain = ifSupported(() => coerced(schemeOf(method).type, parent.variables.at(-1) as Rigid));
    return (
      plain ??
      coercedFrom(module, representation(unpacked(head.type).at(-1) as Monotype), instance, method, scope)
    );
  };
  for (const method of parent.methods) {
    if (writers && !isWritten(method.label, writers, datatype) && !unsure.includes(method)) continue;
    const scope = new Scope(module.scope.prelude());
    for (const constructor of constructors) scope.values.set(`C${constructor.index}`, constructor);
    scope.values.set('inner', method);
    if (writers) scope.values.set(method.label, method);
    addGenerated(module, instance, method, () => equations(method, scope), scope, place);
  }
}
