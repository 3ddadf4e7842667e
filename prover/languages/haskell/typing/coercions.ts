/** The type that a coercion leaves for an unknown, as for the elements in `size = coerce Set.size`. */
import {
  asFunction,
  assign,
  assignment,
  type Monotype,
  resolve,
  spine,
  splitArrows,
  type Unknown,
  unknownsOf,
} from '../../inference/types.ts';
import { sameType } from '../../inference/unification.ts';
import { COERCIBLE, datatypeOf, unpacked } from '../builtins.ts';
import type { Constraint } from '../core.ts';

/** A newtype may hold itself, and so types are taken apart only this deep. */
const DEEPEST = 20;

/**
 * The one type that stands opposite the unknown in all the coercions among the constraints, if there is one. Where GHC
 * accepts such a program, it has made the two equal.
 */
export function counterpartOf(variable: Unknown, constraints: readonly Constraint[]): Monotype | undefined {
  const opposite = (left: Monotype, right: Monotype, depth: number): (Monotype | undefined)[] => {
    if (![left, right].flatMap(unknownsOf).includes(variable)) return [];
    if (depth > DEEPEST) return [undefined];
    if (resolve(left) === variable) return [right];
    if (resolve(right) === variable) return [left];
    const [inLeft, inRight] = [left, right].map(unwrapped);
    if (inLeft ?? inRight) return opposite(inLeft ?? left, inRight ?? right, depth + 1);
    const [one, other] = [left, right].map(spine);
    const isAlike = one.head === other.head && one.args.length === other.args.length;
    if (!isAlike || (!asFunction(left) && !datatypeOf(left)?.constructors.length)) return [undefined];
    return one.args.flatMap((arg, i) => opposite(arg, other.args[i], depth + 1));
  };
  const [first, ...others] = constraints
    .filter((each) => each.class.name === COERCIBLE)
    .flatMap(({ type }) => opposite(unpacked(type)[0], unpacked(type)[1], 0));
  // Opposite a newtype, the unknown could as well be the type inside it.
  const isPlain = first && unknownsOf(first).length === 0 && !datatypeOf(first)?.newtype;
  return isPlain && others.every((other) => other && sameType(first, other)) ? first : undefined;
}

function unwrapped(type: Monotype): Monotype | undefined {
  const datatype = datatypeOf(type);
  const { args } = spine(type);
  const scheme =
    datatype?.newtype && args.length === datatype.params.length && datatype.constructors[0].scheme;
  return scheme ? assign(splitArrows(scheme.type).from[0], assignment(datatype.params, args)) : undefined;
}
