/** Counterexamples as the library stores them. Constructors are numbered, so that an input survives their renaming. */
import type { Symbols } from '../trusted/kernel/index.ts';
import { fit } from '../trusted/logic/declarations.ts';
import { BOOL, insist, isArrow, type Type, uncurry } from '../trusted/logic/types.ts';
import { fixedTable, partsOf, type Value } from './values.ts';

export function writeInput(values: readonly Value[]): string {
  return JSON.stringify(values, (_, value: Value) => {
    if (typeof value === 'bigint') return String(value);
    return typeof value === 'function' ? { table: partsOf(value) } : value;
  });
}

/** Undefined unless the text holds a value for each of these types, which have no variables. */
export function readInput(
  symbols: Symbols,
  text: string,
  types: readonly Type[],
): readonly Value[] | undefined {
  function all(data: unknown, wanted: readonly Type[]): Value[] {
    insist(Array.isArray(data) && data.length === wanted.length, 'the number of values differs');
    return wanted.map((type, i) => one(data[i], type));
  }

  function one(data: unknown, type: Type): Value {
    const sort = symbols.sort(type);
    if (sort) return fit(BigInt(data as string), sort);
    if (type === BOOL) return data === true;
    if (isArrow(type)) {
      const [otherwise, ...rest] = (data as { table: readonly unknown[] }).table;
      const rows = rest.flatMap((each, i) =>
        i % 2 === 0 ? [all([each, rest[i + 1]], type.args) as [Value, Value]] : [],
      );
      return fixedTable(rows, one(otherwise, type.args[1]));
    }
    const [index, ...fields] = data as readonly [number, ...unknown[]];
    insist(Number.isInteger(index), 'a constructor is expected');
    return [index, ...all(fields, uncurry(symbols.constructors(type)[index].type).from)];
  }

  try {
    return all(JSON.parse(text), types);
  } catch {
    return undefined;
  }
}
