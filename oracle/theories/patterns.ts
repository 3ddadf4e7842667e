/** Random patterns. Isabelle rejects a clause that the earlier ones cover, so those are found and left out. */
import type { Dice } from '../random/generate/dice.ts';
import { NAT, type Type } from './types.ts';

export interface Constructor {
  readonly name: string;
  readonly fields: readonly Type[];
}

export interface Pattern {
  readonly type: Type;
  readonly text: string;
  /** A variable has none. */
  readonly head?: string;
  readonly parts: readonly Pattern[];
}

export type Row = readonly Pattern[];

const NAMES = ['x', 'x', 'y', 'z', 'n', 'm', 'p', 'a', 'b', 'f', 'xs', "x'"];

const wildcard = (type: Type): Pattern => ({ type, text: '_', parts: [] });

export function built(name: string, parts: readonly string[]): string {
  if (parts.length === 0) return name;
  return `(${/^\w/.test(name) ? [name, ...parts].join(' ') : parts.join(` ${name} `)})`;
}

export class Patterns {
  /** The constructors of the theory's own types. */
  readonly datatypes = new Map<string, (type: Type) => readonly Constructor[]>();
  readonly #dice: Dice;

  constructor(dice: Dice) {
    this.#dice = dice;
  }

  name(): string {
    return this.#dice.pick(NAMES);
  }

  /** All are different. */
  names(): readonly string[] {
    return [...new Set(this.#dice.shuffled(NAMES))];
  }

  constructorsOf(type: Type): readonly Constructor[] {
    const [a, b] = type.args;
    const main: Partial<Record<string, Record<string, Type[]>>> = {
      bool: { False: [], True: [] },
      nat: { 0: [], Suc: [NAT] },
      list: { '[]': [], '#': [a, type] },
      option: { None: [], Some: [a] },
      prod: { ',': [a, b] },
      sum: { Inl: [a], Inr: [b] },
    };
    const builtin = Object.entries(main[type.name] ?? {}).map(([name, fields]) => ({ name, fields }));
    return this.datatypes.get(type.name)?.(type) ?? builtin;
  }

  /** Adds the variables that it binds to `bound`. */
  pattern(type: Type, bound: Map<string, Type>, depth: number, top?: Constructor): Pattern {
    const dice = this.#dice;
    const constructors = this.constructorsOf(type);
    if (top || (depth > 0 && constructors.length > 0 && dice.chance(0.5))) {
      const { name, fields } = top ?? dice.pick(constructors);
      const parts = fields.map((field) => this.pattern(field, bound, depth - 1));
      return {
        type,
        head: name,
        parts,
        text: built(
          name,
          parts.map(({ text }) => text),
        ),
      };
    }
    const name = this.name();
    if (bound.has(name) || dice.chance(0.1)) return wildcard(type);
    bound.set(name, type);
    return { ...wildcard(type), text: name };
  }

  /** Keeps the clauses that some value reaches. */
  reached<T extends { readonly row: Row }>(clauses: readonly T[]): readonly T[] {
    return clauses.filter(({ row }, i) =>
      this.#escapes(
        row,
        clauses.slice(0, i).map((each) => each.row),
      ),
    );
  }

  #escapes(row: Row, earlier: readonly Row[]): boolean {
    if (earlier.length === 0 || row.length === 0) return earlier.length === 0;
    if (![row, ...earlier].some(([first]) => first.head))
      return this.#escapes(
        row.slice(1),
        earlier.map((each) => each.slice(1)),
      );
    return this.constructorsOf(row[0].type).some(({ name, fields }) => {
      const opened = ([first, ...rest]: Row): Row[] =>
        !first.head
          ? [[...fields.map(wildcard), ...rest]]
          : first.head === name
            ? [[...first.parts, ...rest]]
            : [];
      return opened(row).some((each) => this.#escapes(each, earlier.flatMap(opened)));
    });
  }
}
