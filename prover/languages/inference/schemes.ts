/** Let-polymorphism by levels: what is deeper than a binding's scope can be quantified. */
import { assign, assignment, type Monotype, type Rigid, unknown, unknownsOf, variableName } from './types.ts';

/** `type` belongs to `class`. Each language has its own idea of a class. */
export interface Constraint<Class> {
  readonly class: Class;
  readonly type: Monotype;
}

/** `forall variables. context => type` */
export interface Scheme<Class> {
  readonly variables: readonly Rigid[];
  readonly context: readonly Constraint<Class>[];
  readonly type: Monotype;
}

export interface Instantiation<Class> {
  readonly typeArgs: readonly Monotype[];
  readonly context: readonly Constraint<Class>[];
  readonly type: Monotype;
}

export function instantiateAt<Class>(
  scheme: Scheme<Class>,
  typeArgs: readonly Monotype[],
): Instantiation<Class> {
  if (scheme.variables.length === 0) return { typeArgs, context: scheme.context, type: scheme.type };
  const types = assignment(scheme.variables, typeArgs);
  const context = scheme.context.map((each) => ({ class: each.class, type: assign(each.type, types) }));
  return { typeArgs, context, type: assign(scheme.type, types) };
}

export function instantiate<Class>(scheme: Scheme<Class>, level: number): Instantiation<Class> {
  const typeArgs = scheme.variables.map(() => unknown(level));
  return instantiateAt(scheme, typeArgs);
}

/** Turns the unknowns that are deeper than `level` into quantified variables, wherever they occur. */
export function generalise(types: readonly Monotype[], level: number): Rigid[] {
  const free = new Set(types.flatMap(unknownsOf).filter((variable) => variable.level > level));
  return [...free].map((variable, i) => {
    const quantified: Rigid = { kind: 'rigid', name: variableName(i), level: level + 1 };
    variable.solution = quantified;
    return quantified;
  });
}
