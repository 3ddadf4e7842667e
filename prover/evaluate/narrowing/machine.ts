/**
 * Lazy evaluation of an input that is chosen as it is looked at. Each value knows the decisions that it depends on,
 * and is kept until one of those is undone, so that a change of input repeats only the work that it affects.
 */
import { calculate, type Symbols } from '../../trusted/kernel/index.ts';
import type { IntegerSort } from '../../trusted/logic/declarations.ts';
import type { Constant } from '../../trusted/logic/terms.ts';
import { Halt } from '../values.ts';
import { combine, Linear, type Numbers, type Symbolic } from './numbers.ts';
import { join, type Reason, type Trail } from './trail.ts';

/** A value in weak head normal form. */
export type Head = boolean | Symbolic | Node | ((argument: Thunk) => Head);

export interface Node {
  readonly index: number;
  readonly fields: readonly Thunk[];
}

export type Environment = { readonly first: Thunk; readonly rest: Environment } | undefined;
export type Code = (environment: Environment) => Head;

let thunks = 0;

export class Thunk {
  readonly id = thunks++;
  value: Head | undefined = undefined;
  reason: Reason = undefined;
  readonly code: Code;
  readonly environment: Environment;

  constructor(code: Code, environment: Environment) {
    this.code = code;
    this.environment = environment;
  }

  forget(): void {
    this.value = undefined;
  }
}

const DEEPEST = 1500;
const HUGE = 1n << 4096n;

export class Machine {
  /** What the evaluation under way has depended on so far. */
  reason: Reason = undefined;
  /** Calls of recursive functions that may still be made. */
  fuel = 0;
  depth = 0;
  readonly #symbols: Symbols;
  readonly #trail: Trail;
  readonly #numbers: Numbers;

  constructor(symbols: Symbols, trail: Trail, numbers: Numbers) {
    this.#symbols = symbols;
    this.#trail = trail;
    this.#numbers = numbers;
  }

  force(thunk: Thunk): Head {
    if (thunk.value === undefined) {
      const outer = this.reason;
      this.reason = undefined;
      thunk.value = thunk.code(thunk.environment);
      thunk.reason = this.reason;
      this.#trail.remember(thunk, thunk.reason);
      this.reason = outer;
    }
    if (thunk.reason) this.reason = join(this.reason, thunk.reason);
    return thunk.value;
  }

  enter(body: Code, environment: Environment): Head {
    if (--this.fuel < 0 || ++this.depth > DEEPEST) Halt.EXHAUSTED.raise();
    const result = body(environment);
    this.depth--;
    return result;
  }

  /**
   * `first && second`, or `first || second` where `decisive` is true. An operand with the decisive value settles the
   * matter by itself, so that what the other depends on is not to blame.
   */
  connect(decisive: boolean, first: Code, second: Code, environment: Environment): boolean {
    const outer = this.reason;
    if (first(environment) === decisive) return decisive;
    const both = this.reason;
    this.reason = undefined;
    const result = second(environment) as boolean;
    this.reason = join(result === decisive ? outer : both, this.reason);
    return result;
  }

  /** Likewise, one difference is enough. */
  equal(left: Head, right: Head): boolean {
    if (typeof left === 'boolean') return left === right;
    if (typeof left === 'bigint' && typeof right === 'bigint') return left === right;
    if (typeof left === 'bigint' || left instanceof Linear)
      return this.#compare('zero', left, right as Symbolic, 0n);
    if (typeof left === 'function') return Halt.UNSPECIFIED.raise();
    const other = right as Node;
    if (left.index !== other.index) return false;
    if (--this.fuel < 0 || ++this.depth > DEEPEST) Halt.EXHAUSTED.raise();
    const outer = this.reason;
    let all = outer;
    let same = true;
    for (let i = 0; same && i < left.fields.length; i++) {
      this.reason = undefined;
      same =
        left.fields[i] === other.fields[i] ||
        this.equal(this.force(left.fields[i]), this.force(other.fields[i]));
      all = join(same ? all : outer, this.reason);
    }
    this.reason = all;
    this.depth--;
    return same;
  }

  /** An integer primitive. Sums and multiples stay symbolic, and anything else settles its operands. */
  primitive(constant: Constant, operands: readonly Symbolic[]): Head {
    const [a, b] = operands;
    if (typeof a === 'bigint' && typeof b !== 'object')
      return this.#calculate(constant, operands as readonly bigint[]);
    const sort = this.#symbols.sort(constant.typeArgs[constant.typeArgs.length - 1]) as IntegerSort;
    switch (constant.name) {
      case 'less':
        return this.#compare('natural', b, a, -1n);
      case 'atMost':
        return this.#compare('natural', b, a, 0n);
      case 'convert':
        return this.#fitted(a, sort);
      case 'add':
      case 'subtract':
        return this.#fitted(combine(a, constant.name === 'add' ? 1n : -1n, b), sort);
      case 'multiply': {
        const [factor, other] = typeof a === 'bigint' ? [a, b] : [this.#asking(this.#numbers.concrete(b)), a];
        return this.#fitted(combine(0n, factor, other), sort);
      }
      default:
        return this.#calculate(constant, this.#asking(operands.map((n) => this.#numbers.concrete(n))));
    }
  }

  #calculate(constant: Constant, numbers: readonly bigint[]): Head {
    const result = calculate(this.#symbols, constant, numbers) ?? Halt.UNSPECIFIED.raise();
    return typeof result === 'bigint' && (result > HUGE || result < -HUGE) ? Halt.EXHAUSTED.raise() : result;
  }

  /** Whether `a - b + offset` is zero, or is not negative. */
  #compare(relation: 'zero' | 'natural', a: Symbolic, b: Symbolic, offset: bigint): boolean {
    const [left, right] = [this.#numbers.resolved(a), this.#numbers.resolved(b)];
    const gap =
      typeof left === 'bigint' && typeof right === 'bigint'
        ? left - right + offset
        : combine(combine(left, -1n, right), 1n, offset);
    return this.#asking(this.#numbers.is(relation, gap));
  }

  /** Whether a result overflows is one more thing to decide. */
  #fitted(n: Symbolic, { range }: IntegerSort): Symbolic {
    if (!range) return n;
    if (range.max === undefined) return this.#compare('natural', n, range.min, 0n) ? n : range.min;
    const modulus = range.max - range.min + 1n;
    for (;;) {
      const above = (typeof n === 'bigint' ? n : n.value) - range.min;
      n = combine(n, -modulus, above / modulus - (above % modulus < 0n ? 1n : 0n));
      if (this.#compare('natural', n, range.min, 0n) && this.#compare('natural', range.max, n, 0n)) return n;
    }
  }

  /** Takes over what the answers about numbers depend on. */
  #asking<T>(answer: T): T {
    this.reason = join(this.reason, this.#numbers.reason);
    this.#numbers.reason = undefined;
    return answer;
  }
}
