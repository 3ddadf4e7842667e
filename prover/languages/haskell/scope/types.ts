/** Resolves written types into the types that inference works with, and expands synonyms. */
import { Unsupported } from '../../../trusted/statement.ts';
import {
  applyType,
  assign,
  assignment,
  bounded,
  type Monotype,
  reducedApplication,
  type Rigid,
  rigid,
  spine,
  type TypeConstant,
  unknown,
} from '../../inference/types.ts';
import { arityOf, builtInType, packed } from '../builtins.ts';
import type { DataType, Scheme } from '../core.ts';
import { plural, SourceError } from '../errors.ts';
import { insistUsable } from '../failures.ts';
import { unknownType } from '../opaque-types.ts';
import { type Name, type Type, written } from '../syntax/tree.ts';
import { typeSpine, unquantify } from '../syntax/types.ts';
import type { Scope } from './scope.ts';
import { spineIn } from './type-operators.ts';

export function resolveType(type: Type, scope: Scope): Monotype {
  const { head, args: writtenArgs } = spineIn(type, scope);
  if (head.kind === 'beyond') throw new Unsupported(`${head.what} is not covered`, head.place);
  if (head.kind !== 'variable' && head.kind !== 'constructor') {
    throw new Unsupported('a type of higher rank has no meaning in the logic', head.place);
  }
  const { name } = head;
  const args = (): Monotype[] => writtenArgs.map((arg) => resolveType(arg, scope));
  if (head.kind === 'variable') {
    const variable = name.text === '_' ? unknown(Infinity) : scope.typeVariable(name.text);
    if (!variable) throw new SourceError(`The type variable ${name.text} is not in scope`, name.place);
    return applyType(variable, args());
  }
  if (scope.module.isEquality(name))
    throw new Unsupported('an equality is not covered as a type', name.place);
  const whyUnknown = builtInType(name.text) ? undefined : scope.module.types.whyUnknown(name);
  // A value of an unlifted type, such as `Int#`, is evaluated wherever it is bound.
  if (whyUnknown && !name.text.endsWith('#')) return applyType(unknownType(name.text, whyUnknown), args());
  const entity = builtInType(name.text) ?? scope.module.types.find(name);
  if (entity.kind === 'class') throw new SourceError(`${written(name)} is a class, not a type`, name.place);
  // A type of the user's may have a parameter of the kind `Constraint`.
  if ('place' in entity && entity.place && writtenArgs.some((arg) => isHeadedByKind('class', arg, scope)))
    throw new Unsupported('a class as the argument of a type is not covered', type.place);
  if (entity.kind === 'constant' && entity.reduce) return familyApplication(entity as DataType, args(), type);
  if (entity.kind === 'constant') {
    const parts = builtInType(name.text) ? writtenArgs.map((arg) => resolveValueType(arg, scope)) : args();
    if (parts.length > arityOf(entity)) throw wrongCount(entity, parts.length, type);
    return applyType(entity, parts);
  }
  const arity = entity.params.length;
  if (writtenArgs.length < arity) {
    throw new SourceError(`The type synonym ${written(name)} needs ${plural(arity, 'argument')}`, type.place);
  }
  const given = args();
  const expansion = assign(entity.expansion(), assignment(entity.params, given));
  return bounded(applyType(expansion, given.slice(arity)));
}

function familyApplication(family: DataType, args: readonly Monotype[], source: Type): Monotype {
  insistUsable(family);
  const { length } = family.params;
  if (args.length < length) throw wrongCount(family, args.length, source);
  return applyType(reducedApplication(family, packed(args.slice(0, length))), args.slice(length));
}

/** Whether the type is a class, or a synonym, with any arguments. */
export function isHeadedByKind(wanted: 'class' | 'synonym', type: Type, { module }: Scope): boolean {
  const { head } = typeSpine(type);
  return (
    head.kind === 'constructor' && module.types.candidates(head.name).some(({ kind }) => kind === wanted)
  );
}

/** Resolves a type that must have values, unlike a bare `Maybe`. */
export function resolveValueType(type: Type, scope: Scope): Monotype {
  const resolved = resolveType(type, scope);
  const { head, args } = spine(resolved);
  if (head.kind === 'constant' && !head.reduce && !head.whyUnknown && args.length !== arityOf(head))
    throw wrongCount(head, args.length, type);
  return resolved;
}

function wrongCount(head: TypeConstant, count: number, { place }: Type): SourceError {
  return new SourceError(
    `The type ${head.label} takes ${plural(arityOf(head), 'argument')}, but has ${count} here`,
    place,
  );
}

/** Brings new quantified variables into `scope`. */
export function quantify(names: readonly Name[], scope: Scope): Rigid[] {
  return names.map(({ text, place }) => {
    if (scope.typeVariables.has(text))
      throw new SourceError(`The type variable ${text} is bound twice`, place);
    const variable = rigid(text);
    scope.typeVariables.set(text, variable);
    return variable;
  });
}

/** The variables of the types, from left to right. */
export function typeVariablesOf(types: readonly Type[]): Name[] {
  const found = new Map<string, Name>();
  const visit = (type: Type): void => {
    if (type.kind === 'variable') found.set(type.name.text, type.name);
    if (type.kind === 'application') [type.fn, type.arg].forEach(visit);
    if (type.kind === 'context') [...type.context, type.body].forEach(visit);
    if (type.kind === 'operators') type.operands.forEach(visit);
    if (type.kind !== 'forall') return;
    for (const name of typeVariablesOf([type.body]))
      if (!type.variables.some(({ text }) => text === name.text)) found.set(name.text, name);
  };
  types.forEach(visit);
  return [...found.values()];
}

/** The type variables of these types that are not yet in `scope`. */
export function freeTypeVariables(types: readonly Type[], scope: Scope): Name[] {
  return typeVariablesOf(types).filter(({ text }) => text !== '_' && !scope.typeVariable(text));
}

/** Whether a signature is written with a variable that its scheme does not quantify. */
export function mentionsOuterVariable(written: Type, { variables }: Scheme): boolean {
  const { context, body } = unquantify(written);
  return typeVariablesOf([...context, body]).some(({ text }) => !variables.some(({ name }) => name === text));
}

/** Whether a signature's variables are in scope in the body, under `ScopedTypeVariables`. */
export function bindsVariables(written: Type | undefined): boolean {
  return written?.kind === 'forall' && !written.isBracketed;
}

export function scopeVariables(written: Type | undefined, scheme: Scheme | undefined, scope: Scope): void {
  if (scheme && bindsVariables(written))
    scope.scopeOver(scheme.variables, scope.module.dialect.given('ExplicitForAll'));
}
