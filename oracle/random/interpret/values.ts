/** The values of the reference interpreter, and the account that is kept of one run. */
import { type Constructor, type Datatype, INT, type Type, WORD8 } from '../syntax.ts';

export interface Tag extends Constructor {
  /** Its place among the constructors of its type. */
  readonly index: number;
  /** None for the library's types. */
  readonly owner?: Datatype;
}

export interface Data {
  readonly tag: Tag;
  readonly fields: readonly Thunk[];
}

export interface Whole {
  readonly value: bigint;
  readonly sort: Type;
}

export type Procedure = (argument: Thunk) => Value;
export type Value = Data | Whole | Procedure;
export type Thunk = () => Value;

/** What ends a run is thrown. These are no `Error`s, whose stack traces would take most of the time. */
export const CRASH = Symbol('crash');
export const EXHAUSTED = Symbol('exhausted');

export const run = {
  fuel: 0,
  /** A result did not fit its type. */
  overflowed: false,
  /** A number was written or given that no run could count down from. */
  vast: false,
};

export function spend(): void {
  if (--run.fuel < 0) throw EXHAUSTED;
}

export function crash(): never {
  throw CRASH;
}

export function later(compute: () => Value): Thunk {
  let value: Value | undefined;
  let isEntered = false;
  return () => {
    if (value) return value;
    if (isEntered) throw EXHAUSTED;
    isEntered = true;
    try {
      spend();
      return (value = compute());
    } finally {
      isEntered = false;
    }
  };
}

export const now =
  (value: Value): Thunk =>
  () =>
    value;
export const data = (thunk: Thunk): Data => thunk() as Data;
export const whole = (thunk: Thunk): Whole => thunk() as Whole;

export function invoke(procedure: Value, ...args: readonly Thunk[]): Value {
  let result = procedure;
  for (const argument of args) result = (result as Procedure)(argument);
  return result;
}

export function curried(
  arity: number,
  body: (args: readonly Thunk[]) => Value,
  given: readonly Thunk[] = [],
): Value {
  return given.length === arity ? body(given) : (argument) => curried(arity, body, [...given, argument]);
}

const LARGEST = 2n ** 4096n;

export function fit(exact: bigint, sort: Type): Whole {
  const value = sort === INT ? BigInt.asIntN(64, exact) : sort === WORD8 ? BigInt.asUintN(8, exact) : exact;
  if (value !== exact) run.overflowed = true;
  if (value > LARGEST || value < -LARGEST) throw EXHAUSTED;
  return { value, sort };
}

export function written(value: bigint, sort: Type): Whole {
  const fitted = fit(value, sort);
  if (fitted.value > 100n || fitted.value < -100n) run.vast = true;
  return fitted;
}

function tags(...constructors: readonly (readonly [name: string, arity: number])[]): readonly Tag[] {
  return constructors.map(([name, arity], index) => ({ name, index, fields: Array(arity).fill({}) }));
}

const BOOLS = tags(['False', 0], ['True', 0]);
const ORDERINGS = tags(['LT', 0], ['EQ', 0], ['GT', 0]);
const LISTS = tags(['[]', 0], [':', 2]);
const MAYBES = tags(['Nothing', 0], ['Just', 1]);
const PAIRS = tags([',', 2]);
export const LIBRARY_TAGS = [BOOLS, ORDERINGS, LISTS, MAYBES, PAIRS].flat();

const bare = (tag: Tag): Data => ({ tag, fields: [] });
const [FALSE, TRUE] = BOOLS.map(bare);
export const NIL = bare(LISTS[0]);
export const NOTHING = bare(MAYBES[0]);

export const bool = (holds: boolean): Data => (holds ? TRUE : FALSE);
export const isTrue = (value: Value): boolean => (value as Data).tag === TRUE.tag;
export const ordering = (sign: number): Data => bare(ORDERINGS[sign + 1]);
export const signOf = (value: Value): number => (value as Data).tag.index - 1;
export const cons = (head: Thunk, tail: Thunk): Data => ({ tag: LISTS[1], fields: [head, tail] });
export const just = (content: Thunk): Data => ({ tag: MAYBES[1], fields: [content] });
export const both = (first: Thunk, second: Thunk): Data => ({ tag: PAIRS[0], fields: [first, second] });

/** A newtype's constructor is strict, and its pattern lazy, which is all that tells it from a box. */
export function build(tag: Tag, fields: readonly Thunk[]): Data {
  tag.fields.forEach(({ strict }, i) => {
    if (strict || tag.owner?.isNewtype) fields[i]();
  });
  return { tag, fields };
}

export function tagsOf(owner: Datatype): readonly Tag[] {
  return owner.constructors.map((each, index) => ({ ...each, index, owner }));
}
