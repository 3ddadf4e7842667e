/** The small terms over a goal's vocabulary, one for each way to behave on some inputs that meet its hypotheses. */
import type { Compiled } from '../../evaluate/evaluator.ts';
import { Halt, keyOf, type Value } from '../../evaluate/values.ts';
import { apply, type Term, type Variable, variable } from '../../trusted/logic/terms.ts';
import { isArrow, type Type, uncurry } from '../../trusted/logic/types.ts';
import type { Context } from '../context.ts';
import { listIn } from '../lists.ts';
import { WITNESSES } from '../tuning.ts';

/** A term, and its value on each input. */
export interface Behaviour {
  readonly term: Term;
  readonly values: readonly Value[];
  readonly keys: readonly string[];
  readonly size: number;
}

/** Values for the variables, on each of some inputs. */
export interface Inputs {
  readonly variables: readonly Variable[];
  readonly rows: readonly (readonly Value[])[];
}

interface Operator {
  readonly fn: Term;
  readonly from: readonly Type[];
  /** Of the arguments, and then of the inputs' variables. */
  readonly code: Compiled;
}

export class Enumeration {
  readonly #context: Context;
  readonly #inputs: Inputs;
  readonly #operators: readonly Operator[];
  /** The terms of each size. */
  readonly #levels: Behaviour[][] = [[], []];
  readonly #seen = new Set<string>();
  #evaluated = 0;

  /** A leaf has the size 1, and so has each operator. */
  constructor(context: Context, inputs: Inputs, leaves: readonly Term[], operators: readonly Term[]) {
    const { evaluator } = context.tester;
    this.#context = context;
    this.#inputs = inputs;
    this.#operators = operators.map((fn) => {
      const { from } = uncurry(fn.type);
      const params = from.map((type, i) => variable(`§${i}`, type));
      return { fn, from, code: evaluator.compile(apply(fn, params), [...params, ...inputs.variables]) };
    });
    for (const leaf of leaves) this.#consider(1, leaf, evaluator.compile(leaf, inputs.variables), []);
  }

  /** So far, the smallest first. */
  termsOf(type: Type): readonly Behaviour[] {
    return this.#levels.flat().filter(({ term }) => term.type === type);
  }

  /** Adds the terms of the next size. False once they are large or many. */
  grow(): boolean {
    const size = this.#levels.length;
    if (size > WITNESSES.size || this.#evaluated > WITNESSES.evaluated) return false;
    this.#levels.push([]);
    for (const { fn, from, code } of this.#operators) {
      const end = this.#evaluated + WITNESSES.evaluated / this.#operators.length;
      for (const args of this.#arguments(from, size - 1)) {
        if (this.#evaluated > end) break;
        this.#consider(size, fn, code, args);
      }
    }
    return true;
  }

  *#arguments(types: readonly Type[], size: number): Generator<readonly Behaviour[]> {
    if (types.length === 0) return size === 0 ? yield [] : undefined;
    for (let first = size - types.length + 1; first >= 1; first--) {
      const options = this.#levels[first].filter(({ term }) => term.type === types[0]);
      for (const rest of options.length > 0 ? this.#arguments(types.slice(1), size - first) : [])
        for (const option of options) yield [option, ...rest];
    }
  }

  #consider(size: number, fn: Term, code: Compiled, args: readonly Behaviour[]): void {
    const { tester, effort } = this.#context;
    this.#evaluated++;
    effort.spend(2);
    const values: Value[] = [];
    for (const [i, row] of this.#inputs.rows.entries()) {
      const value = tester.evaluator.run(code, [...args.map((arg) => arg.values[i]), ...row], WITNESSES.fuel);
      if (value instanceof Halt) return;
      values.push(value);
    }
    const keys = values.map(keyOf);
    const type = args.length > 0 ? uncurry(fn.type).to : fn.type;
    const key = `${type.id} ${isArrow(type) ? fn.id : keys.join()}`;
    if (this.#seen.has(key) || key.length > WITNESSES.valueSize * keys.length) return;
    this.#seen.add(key);
    const term = apply(
      fn,
      args.map((arg) => arg.term),
    );
    this.#levels[size].push({ term, values, keys, size });
  }
}

/**
 * The smallest choice of a term from each column that `suits` every input. Terms with the same value on an input are
 * tried together there, so few choices are looked at singly.
 */
export function choiceFrom(
  columns: readonly (readonly Behaviour[])[],
  count: number,
  suits: (row: number, values: readonly Value[]) => boolean,
): readonly Term[] | undefined {
  let best: readonly Behaviour[] | undefined;
  const sizeOf = (choice: readonly Behaviour[]): number => choice.reduce((sum, { size }) => sum + size, 0);
  function narrow(groups: readonly (readonly Behaviour[])[], row: number, column: number): void {
    const smallest = groups.map(([first]) => first);
    if (best && sizeOf(smallest) >= sizeOf(best)) return;
    if (row === count) best = smallest;
    else if (column < groups.length) {
      const alike = new Map<string, Behaviour[]>();
      for (const each of groups[column]) listIn(alike, each.keys[row]).push(each);
      for (const group of alike.values()) narrow(groups.with(column, group), row, column + 1);
    } else if (
      suits(
        row,
        smallest.map(({ values }) => values[row]),
      )
    )
      narrow(groups, row + 1, 0);
  }
  if (columns.every(({ length }) => length > 0)) narrow(columns, 0, 0);
  return best?.map(({ term }) => term);
}
