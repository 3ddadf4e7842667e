/** Kleene's three-valued logic, for conditions that depend on a machine or a build that we cannot see. */

/** `undefined` where it is not known. */
export type Truth = boolean | undefined;

export function not(truth: Truth): Truth {
  return truth === undefined ? undefined : !truth;
}

export function both(left: Truth, right: Truth): Truth {
  return left === false || right === false ? false : left && right;
}

export function either(left: Truth, right: Truth): Truth {
  return not(both(not(left), not(right)));
}

/** The value that all the alternatives have, if they have the same. */
export function agreed<T>(alternatives: readonly T[]): T | undefined {
  return alternatives.every((each) => each === alternatives[0]) ? alternatives[0] : undefined;
}
