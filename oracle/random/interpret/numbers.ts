/** The library's functions on numbers. */
import { INT, INTEGER, type Type } from '../syntax.ts';
import { bool, crash, fit, type Thunk, type Value, whole, type Whole, written } from './values.ts';

type Unary = (x: Thunk) => Value;
type Binary = (x: Thunk, y: Thunk) => Value;

export function boundsOf(sort: Type): readonly [bigint, bigint] {
  return sort === INT ? [-(2n ** 63n), 2n ** 63n - 1n] : [0n, 255n];
}

function checked(exact: bigint, sort: Type): Whole {
  const [least, most] = boundsOf(sort);
  return sort !== INTEGER && (exact < least || exact > most) ? crash() : fit(exact, sort);
}

const floored = (x: bigint, y: bigint): bigint => x / y - (x % y !== 0n && x < 0n !== y < 0n ? 1n : 0n);

function unary(operate: (x: bigint) => bigint, finish = fit): Unary {
  return (x) => finish(operate(whole(x).value), whole(x).sort);
}

function ring(operate: (x: bigint, y: bigint) => bigint): Binary {
  return (x, y) => fit(operate(whole(x).value, whole(y).value), whole(x).sort);
}

function division(operate: (x: bigint, y: bigint) => bigint): Binary {
  return (x, y) => {
    const { value, sort } = whole(y);
    return value === 0n ? crash() : checked(operate(whole(x).value, value), sort);
  };
}

/** `at` is the result type. */
export function numberFunctions(at: Type): Readonly<Record<string, (...args: Thunk[]) => Value>> {
  return {
    '+': ring((x, y) => x + y),
    '-': ring((x, y) => x - y),
    '*': ring((x, y) => x * y),
    div: division(floored),
    quot: division((x, y) => x / y),
    mod: division((x, y) => x - y * floored(x, y)),
    rem: division((x, y) => x % y),
    negate: unary((x) => -x),
    abs: unary((x) => (x < 0n ? -x : x)),
    signum: unary((x) => BigInt(Math.sign(Number(x)))),
    succ: unary((x) => x + 1n, checked),
    pred: unary((x) => x - 1n, checked),
    even: (x) => bool(whole(x).value % 2n === 0n),
    odd: (x) => bool(whole(x).value % 2n !== 0n),
    fromIntegral: (x) => fit(whole(x).value, at),
    minBound: () => written(boundsOf(at)[0], at),
    maxBound: () => written(boundsOf(at)[1], at),
  };
}
