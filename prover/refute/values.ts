/** Values as the fast evaluator holds them. They carry no types. */
import type { Symbols } from '../kernel/index.ts';
import { equals, FALSE, ifThenElse, TRUE } from '../logic/formulas.ts';
import { apply, lambda, literal, type Term, variable } from '../logic/terms.ts';
import { isArrow, type Type, uncurry } from '../logic/types.ts';

export type Value = boolean | bigint | Data | Closure;

/** The index of a constructor, then its fields. */
export type Data = readonly [number, ...Value[]];

export interface Closure {
  (argument: Value): Value;
  /** An input that is a function remembers what it has answered, so that it can be written down. */
  readonly table?: Table;
}

export interface Table {
  readonly rows: ReadonlyMap<string, readonly [Value, Value]>;
  readonly otherwise: Value;
}

/** Why an evaluation has no value. Thrown often, and so not an `Error`, which would record the stack. */
export class Halt {
  static readonly CRASH = new Halt('crash');
  static readonly UNSPECIFIED = new Halt('unspecified');
  static readonly EXHAUSTED = new Halt('exhausted');

  readonly why: 'crash' | 'unspecified' | 'exhausted';

  private constructor(why: Halt['why']) {
    this.why = why;
  }

  raise(): never {
    throw this as unknown as Error;
  }
}

export function equalValues(left: Value, right: Value): boolean {
  for (;;) {
    if (left === right) return true;
    if (typeof left === 'function') return Halt.UNSPECIFIED.raise();
    if (typeof left !== 'object' || typeof right !== 'object' || left[0] !== right[0]) return false;
    const last = left.length - 1;
    if (last === 0) return true;
    for (let i = 1; i < last; i++) if (!equalValues(left[i] as Value, right[i] as Value)) return false;
    [left, right] = [left[last] as Value, right[last] as Value];
  }
}

export function fieldsOf(data: Data): readonly Value[] {
  return data.slice(1) as Value[];
}

/** A text that differs between different values of one type. All functions look alike. */
export function keyOf(value: Value): string {
  if (typeof value === 'object') return `(${value[0]} ${fieldsOf(value).map(keyOf).join()})`;
  return typeof value === 'function' ? 'f' : String(value);
}

/** A function that answers as `choose` first did. */
export function tabulated(otherwise: Value, choose: (key: string) => Value): Closure {
  const rows = new Map<string, readonly [Value, Value]>();
  const answer = (argument: Value): Value => {
    const key = keyOf(argument);
    const row = rows.get(key) ?? [argument, choose(key)];
    rows.set(key, row);
    return row[1];
  };
  return Object.assign(answer, { table: { rows, otherwise } });
}

/** The term for a value of a type without variables. Undefined for a function that is not a table. */
export function termOf(symbols: Symbols, value: Value, type: Type): Term | undefined {
  if (typeof value === 'boolean') return value ? TRUE : FALSE;
  if (typeof value === 'bigint') return literal(value, type);
  if (typeof value === 'function') {
    return value.table && isArrow(type)
      ? tableTerm(symbols, value.table, type.args[0], type.args[1])
      : undefined;
  }
  const constructor = symbols.constructors(type)[value[0]];
  const { from } = uncurry(constructor.type);
  const fields = fieldsOf(value).map((field, i) => termOf(symbols, field, from[i]));
  return fields.every((field) => field !== undefined) ? apply(constructor, fields) : undefined;
}

function tableTerm(symbols: Symbols, { rows, otherwise }: Table, from: Type, to: Type): Term | undefined {
  const x = variable('x', from);
  // The last row serves for every argument that the others do not name.
  const [[, last] = [undefined, otherwise], ...others] = [...rows.values()].reverse();
  const fallback = termOf(symbols, last, to);
  let body = fallback;
  for (const row of others) {
    const [argument, result] = [termOf(symbols, row[0], from), termOf(symbols, row[1], to)];
    if (!body || !argument || !result) return undefined;
    if (result !== fallback) body = ifThenElse(equals(x, argument), result, body);
  }
  return body && lambda([x], body);
}
