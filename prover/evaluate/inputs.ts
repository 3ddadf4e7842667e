/** Inputs to test with: all the small ones in order, larger ones at random, and smaller ones near a given one. */
import type { Symbols } from '../trusted/kernel/index.ts';
import { fit, type IntegerSort } from '../trusted/logic/declarations.ts';
import { subterms, type Term } from '../trusted/logic/terms.ts';
import {
  BOOL,
  INTEGER,
  isArrow,
  substituteType,
  type Type,
  type TypeSubstitution,
  uncurry,
} from '../trusted/logic/types.ts';
import { fieldsOf, fixedTable, partsOf, tabulated, type Value } from './values.ts';

/** A seeded stream of whole numbers, each less than the bound asked for. */
export type Random = (bound: number) => number;

export function seeded(seed: number): Random {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 4) % bound;
  };
}

type Choices = readonly [readonly number[], readonly number[]];

const LAST_CHARACTER = 0x10ffffn;
/** Isabelle's characters, which are bytes. */
const BYTE_CHARACTERS = 'Main.char';
const LETTER_A = 97n;
const ALL_INTEGERS: IntegerSort = { kind: 'integers', name: INTEGER.name };
/** Numbers beyond `FAR` make many programs slow, and are only for inputs that spread further than `NEAR`. */
const [NEAR, FAR] = [10, 1000n];

/** The size of a value is the number of its constructors that have fields, plus the distance of its numbers from 0. */
export class Inputs {
  readonly #symbols: Symbols;
  readonly #types: TypeSubstitution;
  readonly #shapes = new Map<Type, readonly (readonly Type[])[]>();
  readonly #bySize = new Map<Type, (readonly Value[])[]>();
  readonly #choices = new Map<Type, Choices[]>();
  #landmarks: readonly bigint[] = [];
  readonly #least = new Map<Type, number>();

  /** Type variables are tested at `types`, or else at the integers. */
  constructor(symbols: Symbols, types: TypeSubstitution) {
    this.#symbols = symbols;
    this.#types = types;
  }

  /** Makes the numbers in these terms landmarks: random numbers often lie near one. */
  favour(terms: readonly Term[]): void {
    const literals = terms.flatMap((term) => [...subterms(term)]).filter((part) => part.kind === 'literal');
    this.#landmarks = [...new Set(literals.map(({ value }) => value))].filter(
      (value) => value > 3n || value < -3n,
    );
  }

  concrete(type: Type): Type {
    if (type.variables.length === 0) return type;
    return substituteType(type, new Map(type.variables.map((v) => [v, this.#types.get(v) ?? INTEGER])));
  }

  /** The tuples of values whose sizes add up to `size`. */
  *tuples(types: readonly Type[], size: number): Generator<readonly Value[]> {
    if (types.length === 0 && size === 0) yield [];
    if (types.length === 0 || size < 0) return;
    for (let first = types.length === 1 ? size : 0; first <= size; first++) {
      const values = this.#ofSize(this.concrete(types[0]), first);
      if (values.length === 0) continue;
      for (const rest of this.tuples(types.slice(1), size - first))
        for (const value of values) yield [value, ...rest];
    }
  }

  /**
   * A value of about the given size, whose numbers are among the `spread` nearest to the origin or a landmark.
   * A `finite` function is constant on all but a few arguments, so that a quantifier can see the whole of it.
   */
  random(anyType: Type, size: number, spread: number, random: Random, finite = false): Value {
    const type = this.concrete(anyType);
    if (type === BOOL) return random(2) === 1;
    const sort = this.#symbols.sort(type);
    if (sort) {
      const landmarks =
        spread % 4 === 0 ? this.#landmarks.filter((n) => spread > NEAR || (n < FAR && n > -FAR)) : [];
      if (landmarks.length === 0 || random(3) === 0) return nthNumber(sort, random(spread));
      return fit(
        landmarks[random(landmarks.length)] + nthNumber(ALL_INTEGERS, random(random(3) * spread + 1)),
        sort,
      );
    }
    if (isArrow(type) && finite) {
      const [from, to] = type.args;
      const part = (of: Type): Value =>
        this.random(of, random(Math.min(size, 2) + 1), Math.min(spread, NEAR), random, true);
      const rows = Array.from({ length: random(Math.min(spread, NEAR) + 2) }, (): [Value, Value] => [
        part(from),
        part(to),
      ]);
      const otherwise = random(6) === 0 ? part(to) : this.simplest(to);
      return fixedTable(to === BOOL ? rows.map(([key]) => [key, !otherwise]) : rows, otherwise);
    }
    if (isArrow(type)) {
      const own = seeded(random(1 << 27));
      const result = (): Value => this.random(type.args[1], own(size + 1), spread, own);
      return tabulated(result(), result);
    }
    const shapes = this.#shapesOf(type);
    // While there is size to spend, prefer the constructors that can spend it.
    const [affordable, growing] = this.#choicesOf(type, size);
    const choices = growing.length > 0 && random(size + 1) > 0 ? growing : affordable;
    const index = choices[random(choices.length)];
    const fields = shapes[index];
    const shares = fields.filter((field) => field === type).length;
    let left = Math.max(0, size - 1);
    let served = 0;
    // Some records pass all their size on, or a value within a pair within a list would always be the simplest.
    const isLavish = shapes.length === 1 && spread % 3 === 0;
    const values = fields.map((field) => {
      if (field !== type && isLavish) return this.random(field, size, spread, random, finite);
      if (field !== type)
        return this.random(
          field,
          random(shares > 0 ? Math.min(size, spread) : size || 1),
          spread,
          random,
          finite,
        );
      const share = ++served === shares ? left : random(left + 1);
      left -= share;
      return this.random(field, share, spread, random, finite);
    });
    return [index, ...values];
  }

  /** Values that differ from the given one at its root, and are mostly simpler. The simplest come first. */
  *shrink(anyType: Type, value: Value): Generator<Value> {
    const type = this.concrete(anyType);
    if (value === true) yield false;
    if (typeof value === 'bigint') {
      const sort = this.#symbols.sort(type) as IntegerSort;
      for (let gap = value - nthNumber(sort, 0); gap !== 0n; gap /= 2n) yield value - gap;
      if (value < 0n) yield fit(-value, sort);
      if (value > 1n && fit(-1n, sort) < 0n) yield 1n - value;
    }
    if (typeof value === 'function' && value.table) {
      const rows = [...value.table.rows.values()];
      const { otherwise } = value.table;
      for (const result of [otherwise, ...rows.map((row) => row[1])]) yield fixedTable([], result);
      for (let run = rows.length >> 1; run > 1; run >>= 1)
        for (let i = 0; i < rows.length; i += run) yield fixedTable(rows.toSpliced(i, run), otherwise);
      for (const i of rows.keys()) yield fixedTable(rows.toSpliced(i, 1), otherwise);
      for (const [, result] of rows) yield fixedTable(rows, result);
    }
    if (typeof value !== 'object') return;
    const shapes = this.#shapesOf(type);
    const [types, fields] = [shapes[value[0]], fieldsOf(value)];
    yield this.simplest(type);
    for (const [index, shape] of shapes.entries()) {
      if (index === value[0]) continue;
      const unused = [...types.keys()];
      const reuse = (field: Type): Value => {
        const at = unused.findIndex((i) => types[i] === field);
        return at < 0 ? this.simplest(field) : fields[unused.splice(at, 1)[0]];
      };
      yield [index, ...shape.map(reuse)];
    }
  }

  simplest(anyType: Type): Value {
    const type = this.concrete(anyType);
    if (type === BOOL) return false;
    const sort = this.#symbols.sort(type);
    if (sort) return nthNumber(sort, 0);
    if (isArrow(type)) return fixedTable([], this.simplest(type.args[1]));
    const [[index]] = this.#choicesOf(type, 0);
    return [index, ...this.#shapesOf(type)[index].map((field) => this.simplest(field))];
  }

  /** The length of a list, or the number of nodes at which a tree branches. */
  nodes(type: Type, value: Value): number {
    if (typeof value !== 'object') return 0;
    const shapes = this.#shapesOf(type);
    const branches = (shape: readonly Type[]): boolean => shape.indexOf(type) < shape.lastIndexOf(type);
    const fields = shapes[value[0]];
    let count = Number(shapes.some(branches) ? branches(fields) : fields.includes(type));
    for (const [i, field] of fields.entries())
      if (field === type) count += this.nodes(type, value[i + 1] as Value);
    return count;
  }

  /** Whether a constructor of the type has a field of the same type. */
  isDirectlyRecursive(type: Type): boolean {
    return (
      this.#symbols.datatype(type) !== undefined &&
      this.#shapesOf(type).some((fields) => fields.includes(type))
    );
  }

  /** The types of `partsOf(value)`. */
  partTypes(anyType: Type, value: Value): readonly Type[] {
    const type = this.concrete(anyType);
    if (typeof value === 'object') return this.#shapesOf(type)[value[0]];
    return isArrow(type) ? partsOf(value).map((_, i) => type.args[1 - (i % 2)]) : [];
  }

  /** The constructors that fit in a size, and those of them that are recursive. */
  #choicesOf(type: Type, size: number): Choices {
    const known = this.#choices.get(type) ?? [];
    if (!known[size]) {
      const shapes = this.#shapesOf(type);
      const costs = shapes.map((fields) => this.#cost(fields));
      const affordable = [...shapes.keys()].filter((i) => costs[i] <= Math.max(size, Math.min(...costs)));
      known[size] = [affordable, affordable.filter((i) => shapes[i].includes(type))];
      this.#choices.set(type, known);
    }
    return known[size];
  }

  #shapesOf(type: Type): readonly (readonly Type[])[] {
    const shapes =
      this.#shapes.get(type) ?? this.#symbols.constructors(type).map((c) => uncurry(c.type).from);
    this.#shapes.set(type, shapes);
    return shapes;
  }

  /** The least depth of a value with these fields. */
  #cost(fields: readonly Type[], path: readonly Type[] = []): number {
    const depths = fields.map((field) => {
      const { to } = uncurry(field);
      if (path.includes(to)) return Infinity;
      if (!this.#symbols.datatype(to)) return 0;
      const depth =
        this.#least.get(to) ?? Math.min(...this.#shapesOf(to).map((f) => this.#cost(f, [...path, to])));
      if (path.length === 0) this.#least.set(to, depth);
      return depth;
    });
    return fields.length === 0 ? 0 : 1 + Math.max(...depths);
  }

  #ofSize(type: Type, size: number): readonly Value[] {
    const known = this.#bySize.get(type) ?? [];
    this.#bySize.set(type, known);
    return (known[size] ??= this.#enumerate(type, size));
  }

  #enumerate(type: Type, size: number): readonly Value[] {
    if (type === BOOL) return size === 0 ? [false, true] : [];
    const sort = this.#symbols.sort(type);
    if (sort) return [nthNumber(sort, size)];
    if (isArrow(type)) return this.#ofSize(type.args[1], size).map((result) => fixedTable([], result));
    const values: Value[] = [];
    for (const [index, fields] of this.#shapesOf(type).entries()) {
      for (const tuple of this.tuples(fields, fields.length > 0 ? size - 1 : size)) {
        if (values.push([index, ...tuple]) >= MOST_OF_A_SIZE) return values;
      }
    }
    return values;
  }
}

const MOST_OF_A_SIZE = 5000;

/** 0, 1, -1, 2, -2 … where there are negative numbers; `a`, `b`, `c` … for characters. */
function nthNumber(sort: IntegerSort, n: number): bigint {
  if (sort.range?.max === LAST_CHARACTER) return LETTER_A + BigInt(n);
  if (sort.name === BYTE_CHARACTERS) return fit(LETTER_A + BigInt(n), sort);
  if (sort.range && sort.range.min >= 0n) return fit(sort.range.min + BigInt(n), sort);
  return fit(BigInt(n % 2 === 1 ? (n + 1) / 2 : -n / 2), sort);
}
