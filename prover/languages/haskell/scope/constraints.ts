/** Resolves written constraints and signatures, and expands synonyms of constraints. */
import { Unsupported } from '../../../trusted/statement.ts';
import { assign, assignment, bounded, type Monotype } from '../../inference/types.ts';
import { EQUALITY, packed } from '../builtins.ts';
import type { Class, Constraint } from '../core.ts';
import { plural, SourceError } from '../errors.ts';
import { insistUsable } from '../failures.ts';
import { type Type, written } from '../syntax/tree.ts';
import { untuple } from '../syntax/types.ts';
import type { Scope } from './scope.ts';
import { spineIn } from './type-operators.ts';
import { resolveType } from './types.ts';

export function resolveClass(type: Type, scope: Scope): Class {
  if (type.kind === 'beyond') throw new Unsupported(`${type.what} is not covered`, type.place);
  if (type.kind !== 'constructor')
    throw new Unsupported('a constraint that is no class is not covered', type.place);
  if (scope.module.isEquality(type.name)) return EQUALITY;
  const found = scope.module.types.find(type.name);
  if (found.kind === 'synonym' || (found.kind === 'constant' && found.reduce))
    throw new Unsupported(`${written(type.name)} is no class, and is not covered here`, type.place);
  if (found.kind !== 'class')
    throw new SourceError(`${written(type.name)} is a type, not a class`, type.place);
  insistUsable(found);
  return found;
}

/** Resolves a class with its arguments. `more` are those after the written ones. */
export function resolveConstraint(
  constraint: Type,
  scope: Scope,
  more: readonly Monotype[] = [],
): Constraint {
  const { head, args } = spineIn(constraint, scope);
  const found = resolveClass(head, scope);
  const { length } = found.variables;
  if (args.length + more.length !== length) {
    const count = length === 1 ? 'one type' : plural(length, 'type');
    throw new SourceError(`The class ${found.label} takes ${count}`, constraint.place);
  }
  return { class: found, type: packed([...args.map((arg) => resolveType(arg, scope)), ...more]) };
}

/** Resolves constraints, each of which may be a tuple or a synonym of several. */
export function resolveContext(
  context: readonly Type[],
  scope: Scope,
  more: readonly Monotype[] = [],
): Constraint[] {
  return context.flatMap(untuple).flatMap((constraint) => {
    const { head, args } = spineIn(constraint, scope);
    const isNamed = head.kind === 'constructor' && !scope.module.isEquality(head.name);
    // It only says where a crash is reported, and needs no instance.
    if (isNamed && head.name.text === 'HasCallStack' && scope.module.types.whyUnknown(head.name)) return [];
    const synonym = isNamed ? scope.module.types.find(head.name) : undefined;
    if (synonym?.kind !== 'synonym') return resolveConstraint(constraint, scope, more);
    const { params, label } = synonym;
    const given = [...args.map((arg) => resolveType(arg, scope)), ...more];
    if (given.length < params.length)
      throw new SourceError(`The synonym ${label} needs ${plural(params.length, 'argument')}`, head.place);
    const types = assignment(params, given);
    return synonym
      .context(given.slice(params.length))
      .map((each) => ({ class: each.class, type: bounded(assign(each.type, types)) }));
  });
}
