/** Random values that are like those of a state: commands that name its keys, and states that differ from it a little. */
import type { Random } from '../../../evaluate/inputs.ts';
import { type Data, fieldsOf, type Value } from '../../../evaluate/values.ts';
import { fit } from '../../../trusted/logic/declarations.ts';
import { BOOL, type Type, uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';

export class Mutator {
  readonly #context: Context;
  readonly #random: Random;
  /** For a datatype, the types of each constructor's fields. */
  readonly #shapes = new Map<Type, readonly (readonly Type[])[]>();
  /** The parts of the state, by their types. */
  #parts = new Map<Type, Value[]>();

  constructor(context: Context, random: Random) {
    this.#context = context;
    this.#random = random;
  }

  /** Later values are drawn from these and their parts, among others. */
  stock(values: readonly Value[], types: readonly Type[]): void {
    const parts = new Map<Type, Value[]>();
    const collect = (value: Value, type: Type): void => {
      const same = parts.get(type) ?? [];
      parts.set(type, same);
      same.push(value);
      if (typeof value === 'object')
        this.#shapesOf(type)[value[0]].forEach((field, i) => collect(value[i + 1] as Value, field));
    };
    values.forEach((value, i) => collect(value, types[i]));
    this.#parts = parts;
  }

  /** Its numbers are among the `spread` smallest, unless they come from the state. */
  fresh(type: Type, spread: number): Value {
    const [random, { tester, recursion }] = [this.#random, this.#context];
    const [own, shapes] = [this.#parts.get(type), this.#shapesOf(type)];
    if (own && random(2) === 0) return own[random(own.length)];
    if (shapes.length === 0 || recursion.isRecursive(type))
      return tester.inputs.random(type, 1 + random(3), spread, random);
    const index = random(shapes.length);
    return [index, ...shapes[index].map((field) => this.fresh(field, spread))];
  }

  mutated(value: Value, type: Type): Value {
    const random = this.#random;
    const sort = this.#context.symbols.sort(type);
    if (sort && random(2) === 0)
      return fit((value as bigint) + BigInt((1 + random(1 + random(4))) * (1 - 2 * random(2))), sort);
    const from = typeof value === 'object' ? this.#shapesOf(type)[value[0]] : [];
    if (from.length === 0 || random(6) === 0) return this.fresh(type, 7);
    const [fields, i] = [fieldsOf(value as Data), random(from.length)];
    const put = (field: Value): Data => [(value as Data)[0], ...fields.with(i, field)];
    if (from[i] !== type || random(2) === 0) return put(this.mutated(fields[i], from[i]));
    // A list loses an element, or has one twice, or has two that are much alike.
    return random(3) === 0 ? fields[i] : put(random(2) === 0 ? value : this.mutated(value, type));
  }

  /** None for a number, a truth value, a function or a type variable. */
  #shapesOf(type: Type): readonly (readonly Type[])[] {
    const { symbols } = this.#context;
    let shapes = this.#shapes.get(type);
    if (!shapes) {
      const constructors = type !== BOOL && symbols.datatype(type) ? symbols.constructors(type) : [];
      this.#shapes.set(type, (shapes = constructors.map((each) => uncurry(each.type).from)));
    }
    return shapes;
  }
}
