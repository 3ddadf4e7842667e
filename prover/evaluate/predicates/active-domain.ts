/** What a quantifier over an infinite type ranges over in a test: the values that occur in the input, and small ones. */
import type { Symbols } from '../../trusted/kernel/index.ts';
import { fit } from '../../trusted/logic/declarations.ts';
import { isArrow, type Type } from '../../trusted/logic/types.ts';
import { type Inputs, seeded } from '../inputs.ts';
import { applyLazily, forceAll } from '../runtime.ts';
import { fieldsOf, fixedTable, keyOf, partsOf, type Value } from '../values.ts';
import { forSearch, holdsFunction } from './reach.ts';

const MOST_FROM_INPUT = 8;
const GREATEST_SIZE = 16;
const SMALL = 3;
/** A function is taken to be constant beyond the values of the input and so many small ones. */
const TABULATED = 8;

export class ActiveDomain {
  readonly #symbols: Symbols;
  readonly #inputs: Inputs;
  readonly #smallest = new Map<Type, readonly Value[]>();
  #types: readonly Type[] = [];
  #values: readonly Value[] = [];
  #occurring: Map<Type, Map<string, Value>> | undefined;

  constructor(symbols: Symbols, inputs: Inputs) {
    this.#symbols = symbols;
    this.#inputs = inputs;
  }

  /** Sets the input, whose parts are then in the domain. */
  watch(types: readonly Type[], values: readonly Value[]): void {
    [this.#types, this.#values, this.#occurring] = [types, values, undefined];
  }

  /** Among numbers, there is one that is greater than all the others. */
  of(type: Type, small: number = SMALL): readonly Value[] {
    const values = [...this.#small(type).slice(0, small), ...this.#fromInput(type).slice(0, MOST_FROM_INPUT)];
    const sort = this.#symbols.sort(type);
    if (sort) values.push(fit((values as bigint[]).reduce((a, b) => (a > b ? a : b)) + 1n, sort));
    return [...new Map(values.map((value) => [keyOf(value), value])).values()];
  }

  /** The value with a table in the place of each function that a program has computed. */
  tabulated(type: Type, value: Value): Value {
    if (!holdsFunction(this.#symbols, type)) return value;
    if (typeof value === 'object') {
      const types = this.#inputs.partTypes(type, value);
      return [value[0], ...fieldsOf(value).map((field, i) => this.tabulated(types[i], field))];
    }
    if (typeof value !== 'function' || value.table || !isArrow(type)) return value;
    const [from, to] = type.args;
    const at = (argument: Value): Value => this.tabulated(to, forceAll(applyLazily(value, argument)));
    const keys = [...this.#fromInput(from), ...this.#small(from).slice(0, TABULATED)];
    const other = this.#small(from).findLast((small) => !keys.some((key) => keyOf(key) === keyOf(small)));
    return fixedTable(
      keys.map((key) => [key, at(key)]),
      at(other ?? keys[0]),
    );
  }

  #small(type: Type): readonly Value[] {
    const known = this.#smallest.get(type);
    if (known) return known;
    const values: Value[] = [];
    if (isArrow(type)) {
      const random = seeded(1);
      values.push(this.#inputs.simplest(type));
      while (values.length < GREATEST_SIZE) values.push(this.#inputs.random(type, 3, SMALL, random, true));
    }
    for (let size = 0; size < GREATEST_SIZE && values.length < GREATEST_SIZE; size++)
      for (const [value] of this.#inputs.tuples([type], size)) values.push(value);
    this.#smallest.set(type, values.slice(0, GREATEST_SIZE));
    return this.#small(type);
  }

  #fromInput(wanted: Type): readonly Value[] {
    if (!this.#occurring) {
      const occurring = (this.#occurring = new Map<Type, Map<string, Value>>());
      const visit = (type: Type, value: Value): void => {
        const sample = forSearch(this.#symbols, type, value);
        occurring.set(type, (occurring.get(type) ?? new Map<string, Value>()).set(keyOf(value), sample));
        const types = this.#inputs.partTypes(type, value);
        partsOf(value).forEach((part, i) => visit(types[i], part));
      };
      this.#types.forEach((type, i) => this.#values[i] !== undefined && visit(type, this.#values[i]));
    }
    return [...(this.#occurring.get(wanted)?.values() ?? [])];
  }
}
