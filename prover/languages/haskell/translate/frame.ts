import type { Term } from '../../../trusted/logic/terms.ts';
import type { Type } from '../../../trusted/logic/types.ts';
import { covers } from '../../../trusted/places.ts';
import { asFunction, type Assignment, type Monotype, type Rigid } from '../../inference/types.ts';
import type { Binding, Expression, Value } from '../core.ts';
import type { Definition } from './definition.ts';
import { ground } from './specialisation.ts';

/** What the variables of one Haskell body stand for in the definition that it becomes part of. */
export interface Frame {
  readonly definition: Definition;
  /** The top-level binding that the body belongs to. */
  readonly owner: Binding;
  readonly types: Assignment;
  /** A variable is set before each use. As it is never bound again within its own scope, one map serves all branches. */
  readonly values: Map<Value, Term>;
  /** For each local function in scope, the types where it was declared. */
  readonly declared: Map<Binding, Assignment>;
  /** The calls being inlined, outermost first. */
  readonly inlining: readonly string[];
  /** The polymorphic arguments of the body. */
  readonly closures?: ReadonlyMap<Value, Closure>;
}

/** An expression that is polymorphic in `variables`, with the frame in which it is written. */
export interface Closure {
  readonly source: Expression;
  readonly variables: readonly Rigid[];
  readonly frame: Frame;
}

export function newFrame(definition: Definition, owner: Binding, types: Assignment): Frame {
  // The helpers that lead to a test are inlined into it.
  const inlining = owner.isTest ? [owner.name] : [];
  return { definition, owner, types, values: new Map(), declared: new Map(), inlining };
}

export function logicalType(type: Monotype | undefined, { definition, types }: Frame): Type {
  return definition.theory.types.logical(ground(type as Monotype, types));
}

/** A local binding becomes a function of the logic unless it is a plain value of one type. */
export function isLifted(binding: Binding): boolean {
  const { recursive, body, scheme } = binding;
  const isFunction = body?.kind === 'match' && body.arity > 0;
  return Boolean(recursive) || isFunction || scheme?.variables.length !== 0 || isPartialRecursion(binding);
}

/**
 * Whether a local binding is a partial call of the function around it, as `again = walk env` is in `walk`. Its body is
 * put in place of each use. As a value it could be called on anything, and the recursion would not be seen to end.
 */
export function isPartialRecursion({ recursive, body, scheme, place, uses }: Binding): boolean {
  if (recursive || body?.kind !== 'application' || !scheme || !place || !asFunction(scheme.type))
    return false;
  return [...uses].some(
    (used) => used.kind === 'binding' && used.place?.file === place.file && covers(used.place, place),
  );
}

/** The local values that a lifted function needs, itself or through the local functions that it calls. */
export function capturedBy(binding: Binding): Value[] {
  const reached = new Set<Value>([binding]);
  const captured: Value[] = [];
  for (const value of reached) {
    if (value.kind === 'parameter') captured.push(value);
    if (value.kind !== 'binding' || !value.local) continue;
    if (!isLifted(value)) captured.push(value);
    else for (const used of value.uses) reached.add(used);
  }
  return captured;
}
