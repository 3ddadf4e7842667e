/** How narrowing runs the lazy machine: integers may be symbolic, and anything unspecified ends the evaluation. */
import type { Meanings, Symbols } from '../../trusted/kernel/index.ts';
import type { IntegerSort } from '../../trusted/logic/declarations.ts';
import type { Constant, Variable } from '../../trusted/logic/terms.ts';
import { type Definitions, Machine, type Memo, type Semantics } from '../lazy/machine.ts';
import { join } from '../lazy/reasons.ts';
import { Closure, type Step, type Thunk, type Whnf } from '../lazy/values.ts';
import { Halt } from '../values.ts';
import { combine, Linear, type Numbers, type Symbolic } from './numbers.ts';

export class SymbolicSemantics implements Semantics {
  /** The kernel, which uses JavaScript's stack, could confirm no counterexample that needs much more. */
  readonly depth = 5000;
  readonly memo: Memo;
  readonly machine: Machine;
  readonly #symbols: Symbols;
  readonly #numbers: Numbers;

  constructor(symbols: Symbols, meanings: Meanings, memo: Memo, numbers: Numbers) {
    this.#symbols = symbols;
    this.#numbers = numbers;
    this.memo = memo;
    this.machine = new Machine(definitionsOf(symbols, meanings), this);
  }

  open(head: Constant | Variable, args: readonly Thunk[]): Step {
    const operands = args.map(({ value }) => value);
    const isNumber = (n: Whnf | undefined): n is Symbolic => typeof n === 'bigint' || n instanceof Linear;
    const isArithmetic = head.kind === 'constant' && head.typeArgs.every((type) => this.#symbols.sort(type));
    if (isArithmetic && operands.length > 0 && operands.every(isNumber))
      return this.#primitive(head, operands);
    const entry = this.#symbols.entry(head.name);
    return (entry?.kind === 'unspecified' && entry.crashes ? Halt.CRASH : Halt.UNSPECIFIED).raise();
  }

  equate(left: Whnf, right: Whnf): Step {
    if (left instanceof Closure) return Halt.UNSPECIFIED.raise();
    return this.#compare('zero', left as Symbolic, right as Symbolic, 0n);
  }

  exceed(): void {
    Halt.EXHAUSTED.raise();
  }

  /** Sums and multiples stay symbolic. For any other operation, the operands are given values. */
  #primitive(constant: Constant, operands: readonly Symbolic[]): Step {
    const [a, b] = operands;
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
      default: {
        const numbers = this.#asking(operands.map((n) => this.#numbers.concrete(n)));
        return this.machine.calculate(constant, numbers) ?? Halt.UNSPECIFIED.raise();
      }
    }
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

  /** The number, wrapped or raised into the range of its sort. Whether it overflows is one more decision. */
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

  /** Adds the decisions behind an answer about numbers to the reason of the evaluation. */
  #asking<T>(answer: T): T {
    this.machine.reason = join(this.machine.reason, this.#numbers.reason);
    this.#numbers.reason = undefined;
    return answer;
  }
}

/** A class method is defined as the method of the instance that is being tested. */
function definitionsOf(symbols: Symbols, meanings: Meanings): Definitions {
  return {
    datatype: (type) => symbols.datatype(type),
    sort: (type) => symbols.sort(type),
    definition(name) {
      const entry = symbols.entry(name);
      if (entry?.kind === 'function') return entry.definition;
      const body = meanings(name);
      return body && { typeParams: [], params: [], body };
    },
  };
}
