/** What an expression that is being generated may refer to. */
import {
  type Binding,
  BOOL,
  type Clause,
  type Datatype,
  INT,
  INTEGER,
  list,
  maybe,
  pair,
  type Signature,
  type Type,
  type Variable,
  WORD8,
} from '../syntax.ts';
import type { Dice } from './dice.ts';

/** A top-level function. The types `a` and `b` in it stand for any, and `n` and `m` for numbers. Only `a` is compared. */
export interface Callable extends Signature {
  readonly name: string;
  /** It may crash or loop. */
  readonly risky?: boolean;
  /** Its call needs an annotation. */
  readonly annotated?: boolean;
  /** For a method, the type of its instance. */
  readonly of?: Type;
}

/** A function that is being defined, with what it may be given first to come nearer to its end. */
export interface Recursion extends Callable {
  /** The names of parts of its first argument; for a number, of that argument itself. */
  readonly smaller: readonly string[];
}

/** The parts of an expression that `clauses.ts` makes, out of expressions again. */
export interface Binders {
  alternatives(scope: Scope, params: readonly Type[], result: Type, depth: number): readonly Clause[];
  bindings(scope: Scope, wanted: Type, depth: number): readonly [readonly Binding[], Scope];
}

export interface Scope {
  readonly dice: Dice;
  readonly binders: Binders;
  readonly datatypes: readonly Datatype[];
  readonly functions: readonly Callable[];
  readonly variables: readonly Variable[];
  readonly recursions: readonly Recursion[];
  /** Whether to write what may crash or loop. */
  readonly risky: boolean;
  /** The type whose instances are being written, and which is therefore compared only by recursion. */
  readonly unfinished?: Type;
}

export function extend(scope: Scope, added: readonly Variable[]): Scope {
  const isVisible = (name: string): boolean => added.every((each) => each.name !== name);
  return {
    ...scope,
    variables: [...scope.variables.filter(({ name }) => isVisible(name)), ...added],
    recursions: scope.recursions.map((each) => ({ ...each, smaller: each.smaller.filter(isVisible) })),
  };
}

export function anyNumber({ dice }: Scope): Type {
  return dice.choose([6, () => INTEGER], [4, () => INT], [0.5, () => WORD8]);
}

/** A type without functions in it. */
export function anyType(scope: Scope, depth = 1): Type {
  const { dice, datatypes } = scope;
  const inner = (): Type => anyType(scope, depth - 1);
  return dice.choose(
    [4, () => anyNumber(scope)],
    [1.5, () => BOOL],
    [datatypes.length * 1.3, () => dice.pick(datatypes).type],
    [depth * 4, () => list(inner())],
    [depth * 0.7, () => maybe(inner())],
    [depth * 0.7, () => pair(inner(), inner())],
  );
}

/** Mostly the type of a variable, or of its elements, so that the variables get used. */
export function nearbyType(scope: Scope): Type {
  const { dice, variables, unfinished } = scope;
  const near = variables
    .flatMap(({ type }) => (type.name === '->' ? [] : [type, ...type.args]))
    .filter((type) => type !== unfinished);
  if (near.length > 0 && dice.chance(0.85)) return dice.pick(near);
  const type = anyType(scope);
  return unfinished && type.text.includes(unfinished.text) ? BOOL : type;
}
