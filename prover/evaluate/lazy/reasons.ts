/** Dependency tracking: which choices about an unknown input a computed value rests on. */

/** One choice, or the union of two sets of choices. */
export interface Choices {
  /** When the latest of them was made, counting from 1. */
  readonly level: number;
  /** A mark for traversals, so that a shared subtree is visited once. */
  seen: number;
  readonly left?: Choices;
  readonly right?: Choices;
}

/** Undefined for a value that is the same on every input. */
export type Reason = Choices | undefined;

export function join(left: Reason, right: Reason): Reason {
  if (!left || left === right) return right;
  if (!right) return left;
  return { left, right, level: left.level > right.level ? left.level : right.level, seen: 0 };
}
