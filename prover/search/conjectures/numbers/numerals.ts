/** Types that write numbers with digits or with a sign, and the values that their functions suggest for them. */
import { converted, operate } from '../../../arithmetic/terms.ts';
import { type Data, Halt, type Value } from '../../../evaluate/values.ts';
import type { Symbols } from '../../../trusted/kernel/index.ts';
import { caseOf } from '../../../trusted/logic/formulas.ts';
import { apply, type Constant, lambda, literal, type Term, variable } from '../../../trusted/logic/terms.ts';
import { arrow, INTEGER, type Type, uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { SIZE, wordFor } from '../../termination/sizes.ts';
import type { Terminator } from '../../termination/terminator.ts';
import { NUMBERS, TESTING } from '../../tuning.ts';
import { invent } from '../invention.ts';
import { interpolate } from './interpolation.ts';
import { isUnary } from './unary.ts';

/** For each constructor, the value is `scale` times that of its field, if it has one, plus `offset`. */
type Valuation = readonly { readonly scale: number; readonly offset: number }[];

/** The ways to read a type, if it has the form of positional numerals or of signed unary ones. */
export function valuationsOf(symbols: Symbols, type: Type): readonly Valuation[] {
  if (!symbols.datatype(type) || type.variables.length > 0) return [];
  const fields = symbols.constructors(type).map((constructor) => uncurry(constructor.type).from);
  const carriers = [...fields.keys()].filter((i) => fields[i].length === 1);
  const constants = fields.filter(({ length }) => length === 0).length;
  const base = carriers.length;
  if (base < 2 || base > NUMBERS.digits || constants > 1 || base + constants < fields.length) return [];
  const reading = (
    order: readonly number[],
    alone: number,
    part: (nth: number) => Valuation[number],
  ): Valuation =>
    fields.map((_, i) => (order.includes(i) ? part(order.indexOf(i)) : { scale: 0, offset: alone }));
  if (constants === 1 && carriers.every((i) => fields[i][0] === type))
    return [
      [1, 0],
      [0, 1],
      [0, 0],
    ].flatMap(([alone, least]) =>
      permutations(carriers).map((order) =>
        reading(order, alone, (nth) => ({ scale: base, offset: least + nth })),
      ),
    );
  if (base > 2 || !carriers.every((i) => isUnary(symbols, fields[i][0]))) return [];
  return (
    constants === 1
      ? [[1, -1]]
      : [
          [0, -1],
          [1, 0],
          [0, 0],
        ]
  ).flatMap((offsets) =>
    permutations(carriers).map((order) =>
      reading(order, 0, (nth) => ({ scale: 1 - 2 * nth, offset: offsets[nth] })),
    ),
  );
}

export class Numerals {
  readonly #context: Context;
  readonly #terminator: Terminator;
  readonly #functions: readonly Constant[];
  readonly #values = new Map<Type, Constant | undefined>();

  /** `functions` are the program's. How they behave decides what the numerals of a type stand for. */
  constructor(context: Context, terminator: Terminator, functions: readonly Constant[]) {
    this.#context = context;
    this.#terminator = terminator;
    this.#functions = functions;
  }

  /** As an `Integer`: the value of a numeral, or else the size of anything that has one. */
  of(term: Term): Term | undefined {
    const value = this.value(term);
    return value ? converted(value, INTEGER) : this.#terminator.sizes.of(term);
  }

  /** The number that a numeral stands for. Undefined unless some reading of its type makes a function of it a polynomial. */
  value(term: Term): Term | undefined {
    if (!this.#values.has(term.type)) this.#values.set(term.type, this.#define(term.type));
    const head = this.#values.get(term.type);
    return head && apply(head, [term]);
  }

  #define(type: Type): Constant | undefined {
    const { symbols, recursion } = this.#context;
    const valuation = this.#fittest(type);
    if (!valuation) return undefined;
    const result = recursion.isRecursive(type) ? SIZE : INTEGER;
    const x = variable('x', type);
    const signature = { name: `value${wordFor(type)}`, typeParams: [], type: arrow([type], result) };
    const [head] = invent(symbols, this.#terminator, [signature], ([self]) => [
      { params: [x], body: caseOf(x, this.#branches(self, valuation), result) },
    ]);
    return head;
  }

  #branches(head: Constant, valuation: Valuation): readonly Term[] {
    const {
      from: [type],
      to: result,
    } = uncurry(head.type);
    return this.#context.symbols.constructors(type).map((constructor, i) => {
      const [scale, offset] = [valuation[i].scale, valuation[i].offset].map((n) =>
        literal(BigInt(n), result),
      );
      const fields = uncurry(constructor.type).from.map((field) => variable('n', field));
      const parts = fields.map((n) =>
        n.type === type ? apply(head, [n]) : (this.#terminator.sizes.of(n) as Term),
      );
      return lambda(
        fields,
        parts.reduce((sum, part) => operate('add', operate('multiply', scale, part), sum), offset),
      );
    });
  }

  /** The valuation under which most functions are polynomials, and of several the one with the shortest. */
  #fittest(type: Type): Valuation | undefined {
    const { symbols, tester } = this.#context;
    const valuations = valuationsOf(symbols, type);
    const isNumber = (each: Type): boolean => each === type || isUnary(symbols, each) || each === INTEGER;
    const tables = (valuations.length > 0 ? this.#functions : []).flatMap((head) => {
      const { from, to } = uncurry(head.type);
      const types = [to, ...from];
      if (from.length === 0 || !types.includes(type) || !types.every(isNumber)) return [];
      const params = from.map((each, i) => variable(`x${i}`, each));
      const rows = tester.observe([], [apply(head, params), ...params], NUMBERS.trials, TESTING.fuel);
      const returned = rows.filter(
        (row): row is readonly Value[] => !row.some((value) => value instanceof Halt),
      );
      return returned.length > 0 ? [{ types, rows: returned }] : [];
    });
    const scores = valuations.map((valuation) => {
      const read = (value: Value, at: Type): number => {
        if (typeof value === 'bigint') return Number(value);
        const [index, field] = value as Data;
        const inner =
          field === undefined ? 0 : read(field, uncurry(symbols.constructors(at)[index].type).from[0]);
        return at === type
          ? valuation[index].scale * inner + valuation[index].offset
          : field === undefined
            ? 0
            : inner + 1;
      };
      const polynomials = tables.flatMap(
        ({ types, rows }) =>
          interpolate(
            rows
              .map((row) => row.map((value, i) => read(value, types[i])))
              .map(([result, ...inputs]) => ({ result, inputs })),
          ) ?? [],
      );
      return {
        valuation,
        count: polynomials.length,
        length: polynomials.flatMap(({ parts }) => parts).length,
      };
    });
    const [best] = scores.sort((a, b) => b.count - a.count || a.length - b.length);
    return best?.count > 0 ? best.valuation : undefined;
  }
}

function permutations(items: readonly number[]): readonly (readonly number[])[] {
  if (items.length === 0) return [[]];
  return items.flatMap((first, i) => permutations(items.toSpliced(i, 1)).map((rest) => [first, ...rest]));
}
