/** The parts of the input, each of which gets its constructor only when evaluation asks for it. */
import type { Symbols } from '../../trusted/kernel/index.ts';
import { BOOL, isArrow, type Type, uncurry } from '../../trusted/logic/types.ts';
import type { Inputs } from '../inputs.ts';
import type { Machine } from '../lazy/machine.ts';
import { join } from '../lazy/reasons.ts';
import { Constructed, Thunk, thunkOf, type Whnf } from '../lazy/values.ts';
import { Halt, type Value } from '../values.ts';
import { Linear, Unknown } from './numbers.ts';
import { Literal, type Trail } from './trail.ts';

export interface Hole {
  readonly thunk: Thunk;
  /** What has been decided of it, with the simplest value for each part that no one has looked at. */
  value(): Value;
}

interface Shape {
  readonly index: number;
  readonly fields: readonly Type[];
  /** How much deeper its fields are. A constructor that branches costs more, so that lists may be long. */
  readonly step: number;
}

export class Holes {
  /** No constructor that can recur is placed deeper than this. */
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
  create(type: Type, depth: number, parent?: Literal): Hole {
    const sort = this.#symbols.sort(type);
    if (sort) {
      const unknown = new Unknown(
        this.unknowns++,
        this.#simplest(type) as bigint,
        sort.range?.min,
        sort.range?.max,
      );
      const linear = new Linear([[unknown, 1n]], 0n);
      return { thunk: thunkOf(linear), value: () => unknown.value };
    }
    if (isArrow(type))
      return {
        thunk: new Thunk(() => Halt.UNSPECIFIED.raise()),
        value: () => this.#simplest(type),
      };

    const shapes = this.#shapesOf(type);
    const answers = shapes.map(() => new Literal());
    const parts: (readonly Hole[])[] = [];
    const heads: Whnf[] = [];
    const chosen = (): number => answers.findIndex(({ level }) => level > 0);
    const take = (i: number): readonly Literal[] | undefined =>
      shapes[i].step > 0 && depth + shapes[i].step > this.limit
        ? [this.#trail.bound, ...(parent ? [parent] : [])]
        : undefined;
    const question = { answers, take, release: (): void => undefined };
    const decide = (): Whnf => {
      if (chosen() < 0) this.#trail.decide(question);
      const i = chosen();
      const { index, fields, step } = shapes[i];
      this.#machine.reason = join(this.#machine.reason, answers[i]);
      parts[i] ??= fields.map((field) => this.create(field, depth + step, answers[i]));
      return (heads[i] ??=
        type === BOOL
          ? index === 1
          : new Constructed(
              this.#symbols.constructors(type)[index],
              index,
              parts[i].map(({ thunk }) => thunk),
            ));
    };
    const value = (): Value => {
      const i = chosen();
      if (i < 0) return this.#simplest(type);
      const { index, fields } = shapes[i];
      return type === BOOL
        ? index === 1
        : [index, ...fields.map((field, j) => parts[i]?.[j].value() ?? this.#simplest(field))];
    };
    return { thunk: new Thunk(decide), value };
  }

  /** The cheapest first. */
  #shapesOf(type: Type): readonly Shape[] {
    let shapes = this.#shapes.get(type);
    if (!shapes) {
      const all = this.#symbols.constructors(type).map((constructor, index): Shape => {
        const { from } = uncurry(constructor.type);
        const branches = this.#isRecursive(type) ? from.filter((field) => this.#isRecursive(field)) : [];
        const own = branches.filter((field) => field === type).length;
        return { index, fields: from, step: branches.length === 0 ? 0 : own > 1 ? 2 : 1 };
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
