/** Unification and matching of types. */
import {
  isFamilyApplication,
  isUnknownType,
  leaves,
  type Monotype,
  resolve,
  type Rigid,
  type Unknown,
  unknownsOf,
} from './types.ts';

/** Why two types cannot be equal: they differ, one would contain itself, or a variable would leave its scope. */
export type Mismatch = 'different' | 'infinite' | 'escape';

/** Solves unknowns so that the types are equal, or says why that cannot be. */
export function unify(first: Monotype, second: Monotype): Mismatch | undefined {
  const left = resolve(first);
  const right = resolve(second);
  if (left === right) return undefined;
  if (left.kind === 'unknown' && right.kind === 'unknown') return merge(left, right);
  if (left.kind === 'unknown') return solve(left, right);
  if (right.kind === 'unknown') return solve(right, left);
  const isOpaque = isFamilyApplication(left) || isFamilyApplication(right);
  if (left.kind === 'application' && right.kind === 'application' && !isOpaque) {
    return unify(left.fn, right.fn) ?? unify(left.arg, right.arg);
  }
  return sameType(left, right) ? undefined : 'different';
}

/** Whether `unify` would succeed. Nothing stays solved. */
export function mayUnify(first: Monotype, second: Monotype): boolean {
  const open = [first, second].flatMap(unknownsOf).map((each) => [each, each.level] as const);
  const mismatch = unify(first, second);
  for (const [each, level] of open) Object.assign(each, { solution: undefined, level });
  return mismatch === undefined;
}

/** Union by rank. Without it, the elements of a long list literal would make a chain as long as the list. */
function merge(left: Unknown, right: Unknown): Mismatch | undefined {
  const [lesser, greater] = (left.rank ?? 0) <= (right.rank ?? 0) ? [left, right] : [right, left];
  greater.rank = Math.max(greater.rank ?? 0, (lesser.rank ?? 0) + 1);
  return solve(lesser, greater);
}

function solve(variable: Unknown, type: Monotype): Mismatch | undefined {
  for (const leaf of leaves(type)) {
    if (leaf === variable) return 'infinite';
    if (leaf.kind === 'rigid' && leaf.level > variable.level) return 'escape';
    if (leaf.kind === 'unknown') leaf.level = Math.min(leaf.level, variable.level);
  }
  variable.solution = type;
  return undefined;
}

export function sameType(first: Monotype, second: Monotype): boolean {
  const left = resolve(first);
  const right = resolve(second);
  if (left.kind === 'application' && right.kind === 'application') {
    return sameType(left.fn, right.fn) && sameType(left.arg, right.arg);
  }
  return (
    left === right || (left.kind === 'constant' && right.kind === 'constant' && left.name === right.name)
  );
}

/** Extends `found`, which assigns the variables of `pattern`, so that the pattern becomes `type`. */
export function matchType(pattern: Monotype, type: Monotype, found: Map<Rigid, Monotype>): boolean {
  const target = resolve(type);
  if (pattern.kind === 'application' && target.kind === 'application' && !isFamilyApplication(target)) {
    return matchType(pattern.fn, target.fn, found) && matchType(pattern.arg, target.arg, found);
  }
  if (pattern.kind !== 'rigid') return sameType(pattern, target);
  const earlier = found.get(pattern);
  if (!earlier) found.set(pattern, target);
  return !earlier || sameType(earlier, target);
}

/** False only if no choice for the variables of either type makes them equal. */
export function mayCoincide(first: Monotype, second: Monotype): boolean {
  const left = resolve(first);
  const right = resolve(second);
  if (
    [left, right].some(
      (each) => each.kind === 'unknown' || each.kind === 'rigid' || isFamilyApplication(each),
    )
  )
    return true;
  if (isUnknownType(left) || isUnknownType(right)) return true;
  if (left.kind !== 'application' || right.kind !== 'application') return sameType(left, right);
  return mayCoincide(left.fn, right.fn) && mayCoincide(left.arg, right.arg);
}
