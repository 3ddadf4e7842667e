/**
 * Where Isabelle puts the coercion from `nat` to `int`. It first goes through a text from left to right, and coerces an
 * argument as soon as it is a `nat` where an `int` is needed. If that fails, it starts again with all the arguments as
 * subtype constraints, and gives each type the least value that its lower bounds allow, or else the greatest.
 */
import { applyType, type Monotype, resolve, spine, unknown, unknownsOf } from '../../inference/types.ts';
import { mayUnify, unify } from '../../inference/unification.ts';

/** A value of one type is used at another. Unless it `mayDiffer`, they have to be the same. */
export interface Constraint {
  readonly from: Monotype;
  readonly to: Monotype;
  readonly mayDiffer: boolean;
}

export interface Problem {
  /** In the order in which the text is checked. */
  readonly constraints: readonly Constraint[];
  /** Types that must have negative numbers, and so cannot be `nat`. */
  readonly signed: readonly Monotype[];
  /**
   * The type constructors through which a coercion can be mapped. For each argument, it says whether that goes the same
   * way, as a function's result does and its argument does not.
   */
  readonly variances: ReadonlyMap<string, readonly boolean[]>;
  readonly nat: Monotype;
  readonly int: Monotype;
}

/** Taking constraints apart goes on without end if a type would contain itself. */
const MOST_DEPTH = 12;

function nameOf(type: Monotype): string | undefined {
  const { head } = spine(type);
  return head.kind === 'constant' ? head.name : undefined;
}

export const isNat = (type: Monotype): boolean => nameOf(type) === 'Main.nat';
export const isInt = (type: Monotype): boolean => nameOf(type) === 'Main.int';
const isOpen = (type: Monotype): boolean => resolve(type).kind === 'unknown';

/** Gives a function that makes the unknowns of these types unsolved again. */
export function checkpoint(types: readonly Monotype[]): () => void {
  const open = types.flatMap(unknownsOf);
  return () => open.forEach((each) => (each.solution = undefined));
}

/** The first way. `mapped` means that Isabelle would try to coerce the parts of a value. */
export function solveInOrder({ constraints, signed, variances }: Problem): 'solved' | 'failed' | 'mapped' {
  for (const { from, to, mayDiffer } of constraints) {
    if (mayUnify(from, to)) unify(from, to);
    else if (mayDiffer && nameOf(from) === nameOf(to) && variances.has(nameOf(from) ?? '')) return 'mapped';
    else if (!mayDiffer || !isNat(from) || !isInt(to)) return 'failed';
    if (signed.some(isNat)) return 'failed';
  }
  return 'solved';
}

type Pair = readonly [from: Monotype, to: Monotype];

/** Takes constraints apart until each is between numbers and unknowns. Undefined if one cannot be met. */
function simplified(given: readonly Pair[], { variances }: Problem): readonly Pair[] | undefined {
  const isAtom = (type: Monotype): boolean => isOpen(type) || isNat(type) || isInt(type);
  const pending = given.map((pair) => ({ pair, depth: 0 }));
  const isCompound = ({ pair }: { readonly pair: Pair }): boolean => !pair.every(isAtom);
  for (let next = pending.findIndex(isCompound); next >= 0; next = pending.findIndex(isCompound)) {
    const [{ pair, depth }] = pending.splice(next, 1);
    const shape = pair.find((type) => !isAtom(type)) as Monotype;
    const ways = variances.get(nameOf(shape) ?? '');
    if (depth > MOST_DEPTH || (!ways && unify(...pair))) return undefined;
    if (!ways) continue;
    const [from, to] = pair.map((type) => {
      const args = ways.map(() => unknown(0));
      return unify(type, applyType(spine(shape).head, args)) ? undefined : args;
    });
    if (!from || !to) return undefined;
    const parts = ways.map((isSame, i): Pair => (isSame ? [from[i], to[i]] : [to[i], from[i]]));
    pending.unshift(...parts.map((part) => ({ pair: part, depth: depth + 1 })));
  }
  return pending.map(({ pair }) => pair);
}

/** The unknowns that can be reached from some types, along the pairs and through unknowns alone. */
function reachedFrom(starts: readonly Monotype[], pairs: readonly Pair[]): ReadonlySet<Monotype> {
  const reached = new Set(starts.map(resolve));
  for (const type of reached)
    for (const [from, to] of pairs) if (resolve(from) === type && isOpen(to)) reached.add(resolve(to));
  return new Set([...reached].filter(isOpen));
}

/** The second way. Says whether there is a solution. */
export function solveAtOnce(problem: Problem): boolean {
  const { constraints, signed, nat, int } = problem;
  if (constraints.some(({ from, to, mayDiffer }) => !mayDiffer && unify(from, to))) return false;
  const upwards = simplified(
    constraints.flatMap(({ from, to, mayDiffer }): Pair[] => (mayDiffer ? [[from, to]] : [])),
    problem,
  );
  if (!upwards) return false;
  const downwards = upwards.map(([from, to]): Pair => [to, from]);
  const beyond = (isBound: (type: Monotype) => boolean, pairs: readonly Pair[]): ReadonlySet<Monotype> =>
    reachedFrom(pairs.map(([from]) => from).filter(isBound), pairs);
  const isNumber = (type: Monotype): boolean => !isOpen(type);
  for (let isBounded = true; isBounded;) {
    const wide = new Set([...beyond(isInt, upwards), ...reachedFrom(signed.filter(isOpen), upwards)]);
    const above = beyond(isNumber, upwards);
    for (const type of above) unify(type, wide.has(type) ? int : nat);
    const [narrow, below] = [beyond(isNat, downwards), beyond(isNumber, downwards)];
    for (const type of below) unify(type, narrow.has(type) ? nat : int);
    isBounded = above.size + below.size > 0;
  }
  return !upwards.some(([from, to]) => !(isNat(from) && isInt(to)) && unify(from, to)) && !signed.some(isNat);
}
