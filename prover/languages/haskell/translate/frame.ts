import type { Term } from '../../../trusted/logic/terms.ts';
import type { Type } from '../../../trusted/logic/types.ts';
import type { Assignment, Monotype } from '../../inference/types.ts';
import type { Binding, Value } from '../core.ts';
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
}

export function newFrame(definition: Definition, owner: Binding, types: Assignment): Frame {
  return { definition, owner, types, values: new Map(), declared: new Map(), inlining: [] };
}

export function logicalType(type: Monotype | undefined, { definition, types }: Frame): Type {
  return definition.theory.types.logical(ground(type as Monotype, types));
}

/** A local binding becomes a function of the logic unless it is a plain value of one type. */
export function isLifted({ recursive, body, scheme }: Binding): boolean {
  return Boolean(recursive) || (body?.kind === 'match' && body.arity > 0) || scheme?.variables.length !== 0;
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
