/** The small inputs of a property: every combination of the first values of each type. */
import { boundsOf } from './interpret/numbers.ts';
import {
  construct,
  constructorsOf,
  type Datatype,
  type Expression,
  INT,
  INTEGER,
  isNumber,
  number,
  type Type,
  type Variable,
} from './syntax.ts';

const MOST_VALUES = 48;
const LARGEST_SIZE = 9;

export function product<T>(factors: readonly (readonly T[])[]): readonly (readonly T[])[] {
  return factors.reduce<T[][]>(
    (rows, factor) => rows.flatMap((row) => factor.map((item) => [...row, item])),
    [[]],
  );
}

/** By size, from 1. */
function numbersOf(sort: Type): readonly (readonly bigint[])[] {
  const [least, most] = boundsOf(sort);
  if (sort === INTEGER) return [[0n], [1n, -1n], [2n, -2n], [3n, -3n], [4n, -5n], [7n]];
  return sort === INT
    ? [[0n], [1n, -1n], [most, least, 2n], [-2n, 3n], [-3n, most - 1n, least + 1n]]
    : [[0n], [1n, most], [2n, 128n], [3n, 254n]];
}

export class Inputs {
  readonly #datatypes: readonly Datatype[];
  readonly #sized = new Map<string, readonly Expression[]>();

  constructor(datatypes: readonly Datatype[]) {
    this.#datatypes = datatypes;
  }

  /** At most `count`, the smallest first. */
  values(type: Type, count: number): readonly Expression[] {
    const found: Expression[] = [];
    for (let size = 1; size <= LARGEST_SIZE && found.length < count; size++)
      found.push(...this.#ofSize(type, size));
    return found.slice(0, count);
  }

  /** The values of each variable, so that there are at most `count` combinations. */
  factors(variables: readonly Variable[], count: number): readonly (readonly Expression[])[] {
    const width = Math.min(MOST_VALUES, Math.floor(count ** (1 / variables.length) + 1e-9));
    return variables.map(({ type }) => this.values(type, width));
  }

  #ofSize(type: Type, size: number): readonly Expression[] {
    if (isNumber(type)) return (numbersOf(type)[size - 1] ?? []).map((value) => number(value, type));
    const key = `${size} ${type.text}`;
    const found =
      this.#sized.get(key) ??
      constructorsOf(type, this.#datatypes)
        .flatMap(({ name, fields }) => {
          const types = fields.map((field) => field.type);
          // Only the recursive constructors and the nullary ones count, so that nesting costs nothing.
          const own = types.length === 0 ? 1 : 1 - types.length + Number(types.includes(type));
          return this.#rows(types, size - own).map((args) => construct(name, args, type));
        })
        .slice(0, MOST_VALUES);
    this.#sized.set(key, found);
    return found;
  }

  #rows([first, ...others]: readonly Type[], size: number): readonly (readonly Expression[])[] {
    if (!first) return size === 0 ? [[]] : [];
    return Array.from({ length: Math.max(0, size - others.length) }, (_, i) => i + 1)
      .flatMap((part) =>
        this.#rows(others, size - part).flatMap((rest) =>
          this.#ofSize(first, part).map((value) => [value, ...rest]),
        ),
      )
      .slice(0, MOST_VALUES);
  }
}
