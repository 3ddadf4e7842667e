/**
 * In the logic a multiset is its elements in some order. So an equation of multisets compares counts, and whatever could
 * tell two orders apart is refused: equality inside a polymorphic definition, a rule, an arbitrary function on multisets.
 */
import { and, equals, forall, not } from '../../../trusted/logic/formulas.ts';
import { Names } from '../../../trusted/logic/substitution.ts';
import { apply, argsOf, lambda, type Term, variable } from '../../../trusted/logic/terms.ts';
import { isArrow, type NamedType, type Type, type TypeVariable } from '../../../trusted/logic/types.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { splitArrows } from '../../inference/types.ts';
import type { Entity } from '../entities.ts';
import { isOfMultisets } from '../library/built-in.ts';
import { placeOf, type Span } from '../syntax/source.ts';
import { within } from '../typing.ts';
import { type Call, called, type Caller, headEntity } from './calls.ts';
import { type Constants, definitionOf } from './constants.ts';
import { hasInvariant } from './invariant-types.ts';
import { instanceOf, logicType, NAT } from './types.ts';

const QUANTIFIERS = ['Main.All', 'Main.all', 'Main.Ex'];

const multisetTypes = new WeakMap<Constants, string | undefined>();

/** The name of the type, if the program has imported it. */
function multisetType(constants: Constants): string | undefined {
  if (!multisetTypes.has(constants))
    multisetTypes.set(constants, [...constants.types.values()].find(({ span }) => isOfMultisets(span))?.name);
  return multisetTypes.get(constants);
}

/** The full name of a constant of `Multiset`. */
export function multisetConstant(constants: Constants, label: string): string {
  return (multisetType(constants) ?? '').replace(/multiset$/, label);
}

/** What one of `Main`'s overloaded constants is at a type, if that is a type of multisets. */
export function multisetMethod(constants: Constants, method: Entity, type: Type): Entity | undefined {
  if (type.name !== multisetType(constants) || !method.name.startsWith('Main.')) return undefined;
  return constants.entities.get(multisetConstant(constants, `${method.label}_at_multiset`));
}

/** The type and all those that its values are made of, the fields of datatypes included. */
function partsOf({ types }: Constants, whole: Type): readonly NamedType[] {
  const found = new Set([whole]);
  for (const type of found) {
    if (type.kind === 'variable') continue;
    const fields = types.get(type.name)?.constructors.flatMap((each) => splitArrows(each.type).from) ?? [];
    for (const part of [...type.args, ...fields.map((field) => logicType(field))]) found.add(part);
  }
  return [...found].filter((type) => type.kind === 'named');
}

function holdsMultiset(constants: Constants, type: Type): boolean {
  return partsOf(constants, type).some(({ name }) => name === multisetType(constants));
}

function refuse(what: string, span: Span | undefined): never {
  throw new Unsupported(`${what} is not supported`, span && placeOf(span));
}

/** Throws `Unsupported` if some values of the type in the logic would depend on the order of a multiset. */
export function insistQuantifiable(constants: Constants, type: Type, span: Span | undefined): void {
  if (!multisetType(constants) || !holdsMultiset(constants, type)) return;
  const parts = partsOf(constants, type);
  // A datatype's field may be a function on one of its parameters.
  const mayHold = (domain: Type): boolean =>
    holdsMultiset(constants, domain) ||
    (domain.variables.length > 0 && parts.some((each) => hasFunctionField(constants, each)));
  if (parts.some((part) => isArrow(part) && mayHold(part.args[0])))
    refuse('an arbitrary set of multisets, or function on them,', span);
}

function hasFunctionField(constants: Constants, type: NamedType): boolean {
  if (isArrow(type) || !type.args.some((arg) => holdsMultiset(constants, arg))) return false;
  const [constructor] = constants.types.get(type.name)?.constructors ?? [];
  return constructor && partsOf(constants, logicType(splitArrows(constructor.type).to)).some(isArrow);
}

/** The translation of an equation of multisets. Of any other call it checks that no order shows, and gives nothing. */
export function onMultisets(caller: Caller, { entity, type, args, span }: Call): Term | undefined {
  const { constants } = caller;
  if (!multisetType(constants) || !holdsMultiset(constants, type)) return undefined;
  const { name, label, meaning } = entity;
  const [operand] = (type as NamedType).args;
  if (name === 'Main.eq' || name === 'Main.not_equal') {
    const sides = [variable('M', operand), variable('N', operand)];
    const [left, right] = args.length === 2 ? args : sides;
    const equal = equation(caller, left, right, span);
    const formula = name === 'Main.eq' ? equal : not(equal);
    return args.length === 2 ? formula : apply(lambda(sides, formula), args);
  }
  if (QUANTIFIERS.includes(name)) insistQuantifiable(constants, (operand as NamedType).args[0], span);
  else if (meaning.kind === 'declared' && !name.startsWith('Main.'))
    insistQuantifiable(constants, type, span);
  else if (meaning.kind !== 'abbreviation') {
    const actual = instanceOf(logicType(entity.type), type);
    const isCompared = (param: TypeVariable): boolean => holdsMultiset(constants, actual.get(param) ?? param);
    if (matchesArguments(entity) || comparedIn(entity).some(isCompared))
      refuse(`${label} on multisets`, span);
  }
  return undefined;
}

function equation(caller: Caller, left: Term, right: Term, span: Span): Term {
  const { constants } = caller;
  const { name, args } = left.type as NamedType;
  if ((!isArrow(left.type) && name !== multisetType(constants)) || holdsMultiset(constants, args[0]))
    return refuse('an equation of values that hold multisets', span);
  if (hasInvariant(constants.types, args[0])) return refuse('an equation of multisets over a typedef', span);
  const x = new Names([left, right]).fresh('x', args[0]);
  if (isArrow(left.type)) return forall([x], equation(caller, apply(left, [x]), apply(right, [x]), span));
  // Fewer than two elements have only one order.
  const isEmpty = (side: Term): boolean =>
    headEntity(constants, side)?.meaning.kind === 'constructor' && argsOf(side).length === 0;
  const isSingle = (side: Term): boolean =>
    headEntity(constants, side)?.meaning.kind === 'constructor' && argsOf(side).slice(1).every(isEmpty);
  if ([left, right].some(isSingle)) return equals(left, right);
  // Without a quantifier, an equation that has no variables can be evaluated.
  if (left.variables.length + right.variables.length === 0) {
    const isWithin = (part: Term, whole: Term): Term =>
      equals(
        called(caller, 'Main.minus', [part, whole], part.type, span),
        constants.constructorsOf(part.type)[0],
      );
    return and([isWithin(left, right), isWithin(right, left)]);
  }
  const count = (side: Term): Term =>
    called(caller, multisetConstant(constants, 'count'), [side, x], NAT, span);
  return forall([x], equals(count(left), count(right)));
}

/** Whether a definition may compare its arguments with patterns that repeat a variable, or leave values open. */
function matchesArguments({ meaning }: Entity): boolean {
  return meaning.kind === 'function'
    ? !meaning.sequential || meaning.partial
    : meaning.kind === 'predicate' || meaning.kind === 'domain';
}

const compared = new WeakMap<Entity, readonly TypeVariable[]>();

/** The type variables of a constant at which it compares values, or ranges over them all. */
function comparedIn(entity: Entity): readonly TypeVariable[] {
  const { name, meaning } = entity;
  if (name === 'Main.eq' || QUANTIFIERS.includes(name) || matchesArguments(entity))
    return logicType(entity.type).variables;
  if (!compared.has(entity)) {
    const group = 'group' in meaning ? meaning.group : [entity];
    const found = group
      .flatMap(definitionOf)
      .flatMap(within)
      .flatMap((part) => {
        if (part.kind !== 'constant' || group.includes(part.entity)) return [];
        const actual = instanceOf(logicType(part.entity.type), logicType(part.type));
        return comparedIn(part.entity).flatMap((param) => actual.get(param)?.variables ?? []);
      });
    compared.set(entity, [...new Set(found)]);
  }
  return compared.get(entity) as readonly TypeVariable[];
}
