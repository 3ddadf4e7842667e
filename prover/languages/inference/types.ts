/** Types during inference. Application is curried, so that a variable can stand for a type constructor. */
import type { Unsupported } from '../../trusted/statement.ts';
import { MOST_TYPE_PARTS, overLimit, PastLimit } from '../limits.ts';

export type Monotype = Unknown | Rigid | TypeConstant | TypeApplication;

/**
 * A unification variable: a type that is still to be found. `level` is the depth of the outermost binding whose scope
 * mentions it.
 */
export interface Unknown {
  readonly kind: 'unknown';
  level: number;
  solution?: Monotype;
  /** The rank of union-find: a bound on the length of the chains of solved unknowns that end here. */
  rank?: number;
}

/** A quantified variable. Inside its binding it equals only itself, and no unknown of a lower level may mention it. */
export interface Rigid {
  readonly kind: 'rigid';
  readonly name: string;
  level: number;
}

/** Two constants are the same if their names are. */
export interface TypeConstant {
  readonly kind: 'constant';
  readonly name: string;
  /** The name as the user writes it. */
  readonly label: string;
  /** Set if only its name is known. It may then be a synonym of any type. */
  readonly whyUnknown?: Unsupported;
  /** Only a type family has this. It takes one argument, and gives its value there, if that is known. */
  readonly reduce?: (argument: Monotype) => Monotype | undefined;
}

export interface TypeApplication {
  readonly kind: 'application';
  readonly fn: Monotype;
  readonly arg: Monotype;
  /** The synonym by which the user named it. */
  readonly alias?: string;
}

export type Assignment = ReadonlyMap<Rigid, Monotype>;

export const FUNCTION: TypeConstant = { kind: 'constant', name: '->', label: '->' };

export function unknown(level: number): Unknown {
  return { kind: 'unknown', level };
}

export function rigid(name: string): Rigid {
  return { kind: 'rigid', name, level: 0 };
}

export function applyType(fn: Monotype, args: readonly Monotype[]): Monotype {
  return args.reduce((head, arg) => ({ kind: 'application', fn: head, arg }), fn);
}

export function functionType(from: readonly Monotype[], to: Monotype): Monotype {
  return from.reduceRight((result, arg) => applyType(FUNCTION, [arg, result]), to);
}

/** Looks through solved unknowns at the top of a type. */
export function resolve(type: Monotype): Monotype {
  while (type.kind === 'unknown' && type.solution) type = type.solution;
  return type;
}

export function spine(type: Monotype): { head: Unknown | Rigid | TypeConstant; args: Monotype[] } {
  const args: Monotype[] = [];
  let head = resolve(type);
  for (; head.kind === 'application'; head = resolve(head.fn)) args.unshift(head.arg);
  return { head, args };
}

/** Whether nothing but the name is known of the constant at the head of a type. */
export function isUnknownType(type: Monotype): boolean {
  let head = resolve(type);
  while (head.kind === 'application') head = resolve(head.fn);
  return head.kind === 'constant' && head.whyUnknown !== undefined;
}

export function asFunction(type: Monotype): readonly Monotype[] | undefined {
  const whole = resolve(type);
  if (whole.kind !== 'application') return undefined;
  const partial = resolve(whole.fn);
  return partial.kind === 'application' && resolve(partial.fn) === FUNCTION
    ? [partial.arg, whole.arg]
    : undefined;
}

/** Takes every arrow off a type. */
export function splitArrows(type: Monotype): { from: Monotype[]; to: Monotype } {
  const from: Monotype[] = [];
  for (let parts = asFunction(type); parts; parts = asFunction(type)) {
    from.push(parts[0]);
    type = parts[1];
  }
  return { from, to: resolve(type) };
}

/** The variables and constants of a type from left to right, with repetitions. */
export function leaves(type: Monotype): (Unknown | Rigid | TypeConstant)[] {
  const found: (Unknown | Rigid | TypeConstant)[] = [];
  const pending = [type];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const part = resolve(next);
    if (part.kind === 'application') pending.push(part.arg, part.fn);
    else if (found.push(part) > MOST_TYPE_PARTS)
      throw new PastLimit(overLimit('a type', MOST_TYPE_PARTS, 'parts'));
  }
  return found;
}

/** Gives the type back, or throws `PastLimit` if it is too large. A few synonyms can stand for an enormous type. */
export function bounded(type: Monotype): Monotype {
  leaves(type);
  return type;
}

export function unknownsOf(type: Monotype): Unknown[] {
  return leaves(type).filter((leaf) => leaf.kind === 'unknown');
}

export function rigidsOf(type: Monotype): Rigid[] {
  return leaves(type).filter((leaf) => leaf.kind === 'rigid');
}

export function assignment(variables: readonly Rigid[], types: readonly Monotype[]): Map<Rigid, Monotype> {
  return new Map(variables.map((variable, i) => [variable, types[i]]));
}

export function assign(type: Monotype, types: Assignment): Monotype {
  const resolved = resolve(type);
  if (resolved.kind === 'rigid') return types.get(resolved) ?? resolved;
  if (resolved.kind !== 'application' || resolved.alias) return resolved;
  return reducedApplication(assign(resolved.fn, types), assign(resolved.arg, types));
}

/** The application, or its value if `fn` is a type family that has one there. */
export function reducedApplication(fn: Monotype, arg: Monotype): Monotype {
  return (fn.kind === 'constant' && fn.reduce?.(arg)) || { kind: 'application', fn, arg };
}

/** Whether the type applies a family. Its parts then say nothing of which other types it equals. */
export function isFamilyApplication(type: Monotype): boolean {
  return type.kind === 'application' && type.fn.kind === 'constant' && type.fn.reduce !== undefined;
}

/** The `index`th of `a`, `b` … `z`, `a1`, `b1` … */
export function variableName(index: number): string {
  return String.fromCharCode(97 + (index % 26)) + (index < 26 ? '' : Math.floor(index / 26));
}
