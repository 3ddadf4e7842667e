/**
 * A fast evaluator: definitions compiled to JavaScript. It is untrusted. Strict code is the faster, and where it
 * gives a value, lazy code gives the same. Lazy code follows the kernel, and so Haskell.
 */
import type { FunctionEntry, Meanings, Symbols } from '../kernel/index.ts';
import type { Constant, Term, Variable } from '../logic/terms.ts';
import { type Cells, type Compiled, type Mode, Unit } from './generator.ts';
import { forceAll, tank } from './runtime.ts';
import { Halt, type Value } from './values.ts';

export type { Cells, Compiled };

/** Nested calls and thunks. The kernel, which needs more stack for each, could confirm nothing much deeper. */
const DEPTH = 4000;

export class Evaluator {
  readonly cells: Cells;
  readonly #symbols: Symbols;
  readonly #meanings: Meanings;
  readonly #functions = { strict: new Map<string, Compiled>(), lazy: new Map<string, Compiled>() };

  constructor(symbols: Symbols, meanings: Meanings, free: readonly Constant[]) {
    this.#symbols = symbols;
    this.#meanings = meanings;
    this.cells = new Map(free.map(({ name }) => [name, { value: false }]));
  }

  /** Strict but for `let` and the connectives, so it may halt over something that is never needed. */
  compile(term: Term, variables: readonly Variable[]): Compiled {
    return this.#compile('strict', term, variables);
  }

  /** Evaluates only what the whole of the term's value needs. Its inputs may hold thunks. */
  compileLazily(term: Term, variables: readonly Variable[]): Compiled {
    const code = this.#compile('lazy', term, variables);
    return (...values) => forceAll(code(...values));
  }

  /** Runs compiled code for at most `fuel` calls of recursive functions. */
  run(code: Compiled, values: readonly Value[], fuel: number): Value | Halt {
    tank.fuel = fuel;
    tank.depth = DEPTH;
    try {
      return code(...values);
    } catch (thrown) {
      if (thrown instanceof Halt) return thrown;
      // Large frames, or a caller that is deep already, can fill the stack before the depth is used up.
      if (thrown instanceof RangeError) return Halt.EXHAUSTED;
      throw thrown;
    }
  }

  #compile(mode: Mode, term: Term, variables: readonly Variable[]): Compiled {
    const unit = this.#unit(mode, []);
    return unit.link([unit.procedure(variables, term, false)])[0];
  }

  #unit(mode: Mode, group: readonly string[]): Unit {
    const find = (name: string): Compiled => this.#function(mode, name);
    return new Unit({
      symbols: this.#symbols,
      meanings: this.#meanings,
      cells: this.cells,
      mode,
      group,
      find,
    });
  }

  #function(mode: Mode, name: string): Compiled {
    const functions = this.#functions[mode];
    if (!functions.has(name)) {
      const entry = (member: string): FunctionEntry => this.#symbols.entry(member) as FunctionEntry;
      const recursive = entry(name).group.length > 0;
      const group = recursive ? entry(name).group : [name];
      const unit = this.#unit(mode, group);
      const sources = group.map((member) => {
        const { params, body } = entry(member).definition;
        return unit.procedure(params, body, recursive);
      });
      unit.link(sources).forEach((code, i) => functions.set(group[i], code));
    }
    return functions.get(name) as Compiled;
  }
}
