/** The parts of the input, each of which gets its constructor only when evaluation asks for it. */
import type { Symbols } from '../../trusted/kernel/index.ts';
import type { Constant } from '../../trusted/logic/terms.ts';
import { BOOL, isArrow, type Type, uncurry } from '../../trusted/logic/types.ts';
import type { Inputs } from '../inputs.ts';
import type { Machine } from '../lazy/machine.ts';
import { join } from '../lazy/reasons.ts';
import { Constructed, Thunk, thunkOf, type Whnf } from '../lazy/values.ts';
import { type Data, Halt, type Value } from '../values.ts';
import { Linear, Unknown } from './numbers.ts';
import { Literal, type Trail } from './trail.ts';

export interface Hole {
  readonly thunk: Thunk;
  /** What has been decided of it. A part that evaluation has not looked at is the seed's, or else the simplest. */
  value(): Value;
}

/** A value for a hole to stay close to: its constructors and numbers are tried first. */
export interface Seed {
  readonly value: Value;
  /** Seeds a field of a constructor that the value does not have. */
  fill(type: Type): Value;
}

interface Shape {
  readonly constructor: Constant;
  readonly index: number;
  readonly fields: readonly Type[];
  /** How much deeper its fields are. A constructor that branches costs more, so that lists may be long. */
  readonly step: number;
}

export class Holes {
  /** No constructor that can recur is placed deeper than this. A seed's own constructors add nothing to the depth. */
  limit = 0;
  /** How many integers have been made. */
  unknowns = 0;
  readonly #symbols: Symbols;
  readonly #inputs: Inputs;
  readonly #trail: Trail;
  readonly #machine: Machine;
  readonly #shapes = new Map<Type, readonly Shape[]>();

  constructor(symbols: Symbols, inputs: Inputs, trail: Trail, machine: Machine) {
    this.#symbols = symbols;
    this.#inputs = inputs;
    this.#trail = trail;
    this.#machine = machine;
  }

  /** `parent` is the choice of the constructor that this is a field of. */
  create(type: Type, seed?: Seed, depth = 0, parent?: Literal): Hole {
    const usual = (): Value => seed?.value ?? this.#simplest(type);
    const sort = this.#symbols.sort(type);
    if (sort) {
      const unknown = new Unknown(this.unknowns++, usual() as bigint, seed !== undefined, sort.range);
      return { thunk: thunkOf(new Linear([[unknown, 1n]], 0n)), value: () => unknown.value };
    }
    if (isArrow(type)) return { thunk: new Thunk(() => Halt.UNSPECIFIED.raise()), value: usual };

    const shapes = seed ? seedFirst(this.#shapesOf(type), seed.value) : this.#shapesOf(type);
    const answers = shapes.map(() => new Literal());
    const parts: (readonly Hole[])[] = [];
    const values: Whnf[] = [];
    const partsOf = (i: number): readonly Hole[] =>
      (parts[i] ??= shapes[i].fields.map((field, j) => {
        const inner = seed && {
          ...seed,
          value: i === 0 ? ((seed.value as Data)[j + 1] as Value) : seed.fill(field),
        };
        return this.create(field, inner, depth + shapes[i].step, answers[i]);
      }));
    const chosen = (): number => answers.findIndex(({ level }) => level > 0);
    const take = (i: number): readonly Literal[] | undefined =>
      shapes[i].step > 0 && depth + shapes[i].step > this.limit
        ? [this.#trail.bound, ...(parent ? [parent] : [])]
        : undefined;
    const question = { answers, take, release: (): void => undefined };
    const decide = (): Whnf => {
      if (chosen() < 0) this.#trail.decide(question);
      const i = chosen();
      const { constructor, index } = shapes[i];
      this.#machine.reason = join(this.#machine.reason, answers[i]);
      if (type === BOOL) return index === 1;
      return (values[i] ??= new Constructed(
        constructor,
        index,
        partsOf(i).map(({ thunk }) => thunk),
      ));
    };
    const value = (): Value => {
      const i = chosen();
      if (i < 0) return usual();
      const { index } = shapes[i];
      return type === BOOL ? index === 1 : [index, ...partsOf(i).map((part) => part.value())];
    };
    return { thunk: new Thunk(decide), value };
  }

  /** The cheapest first. */
  #shapesOf(type: Type): readonly Shape[] {
    let shapes = this.#shapes.get(type);
    if (!shapes) {
      const isRecursive = (each: Type): boolean => this.#isRecursive(each);
      const all = this.#symbols.constructors(type).map((constructor, index): Shape => {
        const { from } = uncurry(constructor.type);
        const branches = isRecursive(type) ? from.filter(isRecursive) : [];
        const own = branches.filter((field) => field === type).length;
        return { constructor, index, fields: from, step: branches.length === 0 ? 0 : own > 1 ? 2 : 1 };
      });
      this.#shapes.set(type, (shapes = all.sort((a, b) => a.step - b.step)));
    }
    return shapes;
  }

  /** Whether a value of the type can hold another. */
  #isRecursive(type: Type): boolean {
    const fields = (whole: Type): readonly Type[] =>
      this.#symbols.datatype(whole)
        ? this.#symbols.constructors(whole).flatMap((c) => uncurry(c.type).from.map((f) => uncurry(f).to))
        : [];
    const parts = new Set(fields(type));
    for (const part of parts) for (const field of fields(part)) parts.add(field);
    return parts.has(type);
  }

  #simplest(type: Type): Value {
    for (let size = 0; ; size++) for (const [value] of this.#inputs.tuples([type], size)) return value;
  }
}

function seedFirst(shapes: readonly Shape[], seed: Value): readonly Shape[] {
  const index = typeof seed === 'boolean' ? Number(seed) : (seed as Data)[0];
  const own = shapes.find((shape) => shape.index === index) as Shape;
  return [{ ...own, step: 0 }, ...shapes.filter((shape) => shape !== own)];
}
