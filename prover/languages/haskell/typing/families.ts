/**
 * Type families. An application of one is reduced as soon as an equation applies. One that cannot be reduced is a type of
 * its own, which equals only itself.
 */
import {
  assign,
  leaves,
  type Monotype,
  resolve,
  type Rigid,
  spine,
  type TypeConstant,
  unknown,
  unknownsOf,
} from '../../inference/types.ts';
import { matchType, mayCoincide, sameType } from '../../inference/unification.ts';
import { datatypeOf, EQUALITY, equality, unpacked } from '../builtins.ts';
import type { Constraint, DataType } from '../core.ts';

/** `family left = right`, where `left` packs the arguments. */
export interface Equation {
  readonly family: TypeConstant;
  readonly left: Monotype;
  readonly right: Monotype;
}

/**
 * Each equation is kept with a type of its own module: its family, or a type on its left. Modules are shared between
 * programs, and this way an equation is known exactly where its module is.
 */
const EQUATIONS = new WeakMap<TypeConstant, Equation[]>();

export function addEquation(keeper: TypeConstant, equation: Equation): void {
  EQUATIONS.set(keeper, [...(EQUATIONS.get(keeper) ?? []), equation]);
}

function applied({ left, right }: Equation, argument: Monotype): Monotype | undefined {
  const found = new Map<Rigid, Monotype>();
  return matchType(left, argument, found) ? assign(right, found) : undefined;
}

/** The value of an open family, whose equations agree wherever they overlap. */
export function reduceOpen(family: TypeConstant, argument: Monotype): Monotype | undefined {
  const keepers = new Set([family, ...leaves(argument).filter((leaf) => leaf.kind === 'constant')]);
  const [first, ...others] = [...keepers]
    .flatMap((keeper) => EQUATIONS.get(keeper) ?? [])
    .flatMap((each) => (each.family === family && applied(each, argument)) || []);
  return others.every((other) => sameType(first, other)) ? first : undefined;
}

/** The value of a closed family: that of the first equation that applies, once those before it never can. */
export function reduceClosed(family: TypeConstant, argument: Monotype): Monotype | undefined {
  for (const equation of EQUATIONS.get(family) ?? []) {
    const value = applied(equation, argument);
    if (value || (!isSettled(argument) && mayCoincide(equation.left, argument))) return value;
  }
  return undefined;
}

/** Whether the type consists of known constants alone, so that it equals no type that is written otherwise. */
export function isSettled(type: Monotype): boolean {
  return leaves(type).every((leaf) => leaf.kind === 'constant' && !leaf.reduce && !leaf.whyUnknown);
}

export function mentionsFamily(type: Monotype): boolean {
  return leaves(type).some((leaf) => leaf.kind === 'constant' && leaf.reduce);
}

const INDEXED = new WeakMap<DataType, boolean>();

/** Whether the type is a family, or a datatype of the program's with a family somewhere in its fields. */
export function isIndexed(type: DataType): boolean {
  if (!type.place || type.reduce) return type.reduce !== undefined;
  if (!INDEXED.has(type)) {
    const reached = new Set([type]);
    for (const { constructors, place } of reached)
      for (const leaf of place
        ? constructors.flatMap(({ scheme }) => (scheme ? leaves(scheme.type) : []))
        : [])
        if (leaf.kind === 'constant') reached.add(leaf as DataType);
    INDEXED.set(
      type,
      [...reached].some(({ reduce }) => reduce),
    );
  }
  return INDEXED.get(type) as boolean;
}

/** The outermost parts of a type whose values depend on what their arguments are. */
export function indexedParts(type: Monotype): Monotype[] {
  const datatype = datatypeOf(type);
  return datatype && isIndexed(datatype) ? [type] : spine(type).args.flatMap(indexedParts);
}

/**
 * The normal form of a type, by the equations of families and by the equalities among `givens`, from left to right. An
 * application that waits for an unknown is replaced by a new unknown, and their equality goes to `defer`. So unification
 * never meets an application that may yet be reduced.
 */
export function flatten(
  type: Monotype,
  givens: readonly Constraint[],
  defer: (equality: Constraint) => void,
): Monotype {
  const rules = givens.filter((given) => given.class === EQUALITY).map((given) => unpacked(given.type));
  if (rules.length === 0 && !mentionsFamily(type)) return type;
  const rewritten = (part: Monotype): Monotype | undefined =>
    rules.find(([from]) => sameType(from, part))?.[1];
  const visit = (part: Monotype): Monotype => {
    const whole = resolve(part);
    if (whole.kind !== 'application') {
      const value = whole.kind === 'rigid' && rewritten(whole);
      return value ? visit(value) : whole;
    }
    const [fn, arg] = [visit(whole.fn), visit(whole.arg)];
    const normal: Monotype = { kind: 'application', fn, arg };
    if (fn.kind !== 'constant' || !fn.reduce) return normal;
    const value = fn.reduce(arg) ?? rewritten(normal);
    if (value) return visit(value);
    if (unknownsOf(arg).length === 0) return normal;
    const result = unknown(Infinity);
    defer(equality(normal, result));
    return result;
  };
  return visit(type);
}
