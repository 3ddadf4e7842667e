/** Values as compiled code holds them. They carry no types. */
import type { Symbols } from '../trusted/kernel/index.ts';
import { equals, FALSE, ifThenElse, TRUE } from '../trusted/logic/formulas.ts';
import { apply, lambda, literal, type Term, variable } from '../trusted/logic/terms.ts';
import { isArrow, type Type, uncurry } from '../trusted/logic/types.ts';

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
  /** The table gains no more rows, and `otherwise` is the result for every other argument. */
  readonly fixed?: true;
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

export function fieldsOf(data: Data): readonly Value[] {
  return data.slice(1) as Value[];
}

/** A text that differs between different values of one type. All functions but fixed tables look alike. */
export function keyOf(value: Value): string {
  if (typeof value === 'object') return `(${value[0]} ${fieldsOf(value).map(keyOf).join()})`;
  if (typeof value !== 'function') return String(value);
  return value.table?.fixed ? `{${partsOf(value).map(keyOf).join()}}` : 'f';
}

/** A random function: `choose` gives the result for each new argument, and the table remembers it. */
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

/** Keeps only the first row for each argument, and only if it says something else than `otherwise`. */
export function fixedTable(all: readonly (readonly [Value, Value])[], otherwise: Value): Closure {
  const usual = keyOf(otherwise);
  const rows = new Map<string, readonly [Value, Value]>();
  for (const row of all) if (!rows.has(keyOf(row[0]))) rows.set(keyOf(row[0]), row);
  for (const [key, [, result]] of rows) if (keyOf(result) === usual) rows.delete(key);
  const answer = (argument: Value): Value =>
    rows.size === 0 ? otherwise : (rows.get(keyOf(argument))?.[1] ?? otherwise);
  return Object.assign(answer, { table: { rows, otherwise, fixed: true as const } });
}

/** Freezes the tables in a value, so that it can be written as a term. The last row's result becomes the default. */
export function fixed(value: Value): Value {
  if (typeof value === 'object') return [value[0], ...fieldsOf(value).map(fixed)];
  if (typeof value !== 'function' || !value.table || value.table.fixed) return value;
  const rows = [...value.table.rows.values()].map(([from, to]) => [fixed(from), fixed(to)] as const);
  return fixedTable(rows, rows.at(-1)?.[1] ?? fixed(value.table.otherwise));
}

/** The fields of data. For a table, its usual result and then the argument and the result of each row. */
export function partsOf(value: Value): readonly Value[] {
  if (typeof value === 'object') return fieldsOf(value);
  const table = typeof value === 'function' ? value.table : undefined;
  return table ? [table.otherwise, ...[...table.rows.values()].flatMap((row) => [row[0], row[1]])] : [];
}

/** The inverse of `partsOf`. */
export function withParts(value: Value, parts: readonly Value[]): Value {
  if (typeof value === 'object') return [value[0], ...parts];
  const rows = parts.flatMap((part, i) => (i % 2 === 1 ? [[part, parts[i + 1]] as const] : []));
  return fixedTable(rows, parts[0]);
}

/** The term for a value of a type without variables. Undefined for a function that is not a table. */
export function termOf(symbols: Symbols, value: Value, type: Type): Term | undefined {
  if (typeof value === 'boolean') return value ? TRUE : FALSE;
  if (typeof value === 'bigint') return literal(value, type);
  if (typeof value === 'function') {
    const { table } = fixed(value) as Closure;
    return table && isArrow(type) ? tableTerm(symbols, table, type.args[0], type.args[1]) : undefined;
  }
  const constructor = symbols.constructors(type)[value[0]];
  const { from } = uncurry(constructor.type);
  const fields = fieldsOf(value).map((field, i) => termOf(symbols, field, from[i]));
  return fields.every((field) => field !== undefined) ? apply(constructor, fields) : undefined;
}

function tableTerm(symbols: Symbols, { rows, otherwise }: Table, from: Type, to: Type): Term | undefined {
  const x = variable('x', from);
  let body = termOf(symbols, otherwise, to);
  for (const row of [...rows.values()].reverse()) {
    const [argument, result] = [termOf(symbols, row[0], from), termOf(symbols, row[1], to)];
    if (!body || !argument || !result) return undefined;
    body = ifThenElse(equals(x, argument), result, body);
  }
  return body && lambda([x], body);
}
