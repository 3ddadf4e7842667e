/** What compiled code calls: the limits on a run, equality, and the delayed values of lazy code. */
import { type Closure, type Data, Halt, keyOf, type Value } from './values.ts';

/** What the present run has left: calls of recursive functions, and levels of nesting. Runs never overlap. */
export const remaining = { fuel: 0, depth: 0 };

/** In lazy code an argument or a field may be a `Thunk`, though the type of `Data` does not say so. */
export type Delayed = Value | Thunk;

export class Thunk {
  /** Undefined until something has looked at it. */
  value: Value | undefined = undefined;
  compute: (() => Value) | undefined;

  constructor(compute: () => Value) {
    this.compute = compute;
  }
}

/** A part of an unknown that a search has not chosen yet. Looking at it throws a `Demand`. */
export class Hole extends Thunk {
  /** The values, by their keys, that the search has ruled out for it. */
  readonly excluded: readonly string[];

  constructor(excluded: readonly string[]) {
    super(() => new Demand(this, 'root').raise());
    this.excluded = excluded;
  }

  equals(delayed: Delayed): boolean {
    const other = forceAll(delayed);
    return !this.excluded.includes(keyOf(other)) && new Demand(this, { other }).raise();
  }
}

/** Evaluation needs to know a hole's outermost form, all of it, or only whether it is some other value. */
export class Demand {
  readonly hole: Hole;
  readonly need: 'root' | 'all' | { readonly other: Value };

  constructor(hole: Hole, need: Demand['need']) {
    this.hole = hole;
    this.need = need;
  }

  raise(): never {
    throw this as unknown as Error;
  }
}

function descend(): void {
  if (--remaining.depth < 0) Halt.EXHAUSTED.raise();
}

/** Sharing can make a value exponentially larger than the work that built it, so a walk over it burns fuel. */
function burn(): void {
  if (--remaining.fuel < 0) Halt.EXHAUSTED.raise();
}

export function force(delayed: Delayed): Value {
  if (!(delayed instanceof Thunk)) return delayed;
  if (delayed.compute) {
    descend();
    delayed.value = delayed.compute();
    delayed.compute = undefined;
    remaining.depth++;
  }
  return delayed.value as Value;
}

/** The value with no thunk left in it, outside its functions. */
export function forceAll(delayed: Delayed): Value {
  if (delayed instanceof Hole) new Demand(delayed, 'all').raise();
  const value = force(delayed);
  if (typeof value !== 'object') return value;
  burn();
  descend();
  const data: [number, ...Value[]] = [value[0]];
  for (let i = 1; i < value.length; i++) data.push(forceAll(value[i] as Delayed));
  remaining.depth++;
  return data;
}

/** Like `forceAll`, and wraps each function so that strict code, which passes no thunks, and lazy code can both call it. */
export function forceForAnyMode(delayed: Delayed): Value {
  const value = force(delayed);
  if (typeof value === 'function')
    return value.table
      ? value
      : (argument: Value): Value => forceForAnyMode(value(forceForAnyMode(argument)));
  if (typeof value !== 'object') return value;
  burn();
  return [value[0], ...(value.slice(1) as Delayed[]).map(forceForAnyMode)];
}

export function equalStrictly(left: Value, right: Value): boolean {
  for (;;) {
    if (left === right) return true;
    if (typeof left === 'function') return Halt.UNSPECIFIED.raise();
    if (typeof left !== 'object' || left[0] !== (right as Data)[0]) return false;
    const last = left.length - 1;
    if (last === 0) return true;
    if (last > 1) burn();
    descend();
    for (let i = 1; i < last; i++) {
      if (!equalStrictly(left[i] as Value, (right as Data)[i] as Value)) return (remaining.depth++, false);
    }
    remaining.depth++;
    left = left[last] as Value;
    right = (right as Data)[last] as Value;
  }
}

/** As the kernel compares: from left to right, and no further than the first difference. */
export function equalLazily(first: Delayed, second: Delayed): boolean {
  const pending = [second, first];
  while (pending.length > 0) {
    const one = pending.pop() as Delayed;
    const other = pending.pop() as Delayed;
    if (one instanceof Hole) return one.equals(other);
    if (other instanceof Hole) return other.equals(one);
    const left = force(one);
    const right = force(other);
    if (typeof left === 'function') return Halt.UNSPECIFIED.raise();
    if (typeof left === 'object' ? left[0] !== (right as Data)[0] : left !== right) return false;
    if (typeof left !== 'object' || left.length === 1) continue;
    burn();
    for (let i = left.length - 1; i > 0; i--) pending.push((right as Data)[i] as Delayed, left[i] as Delayed);
  }
  return true;
}

/**
 * Applies a function in lazy code. A fixed table forces its argument no further than its term `λx. if x = a then …`
 * would. A table that is still growing forces all of it, as the key of a row.
 */
export function applyLazily(fn: Closure, argument: Delayed): Value {
  const { table } = fn;
  if (!table) return fn(argument as Value);
  if (table.fixed) {
    for (const [key, result] of table.rows.values()) if (equalLazily(argument, key)) return result;
    return table.otherwise;
  }
  const { fuel, depth } = remaining;
  try {
    return fn(forceAll(argument));
  } catch (thrown) {
    if (!(thrown instanceof Halt)) throw thrown;
    // The function may be a constant one, which never looks. Fixing the table settles whether it is.
    Object.assign(remaining, { fuel: Math.max(remaining.fuel, fuel >> 1), depth });
    return table.otherwise;
  }
}
