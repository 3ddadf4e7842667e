/** `Eq` and `Ord`, with the default methods and the derived instances as GHC 9.10 has them for up to three constructors. */
import { constructorsOf, type Datatype, type Definition, isNumber, type Type } from '../syntax.ts';
import {
  bool,
  build,
  now,
  tagsOf,
  data,
  invoke,
  isTrue,
  ordering,
  signOf,
  spend,
  type Thunk,
  type Value,
  whole,
} from './values.ts';

const RELATIONS = ['<', '<=', '>', '>='];

export const METHODS = ['==', '/=', 'compare', 'max', 'min', ...RELATIONS];

export class Comparisons {
  readonly #datatypes: readonly Datatype[];
  readonly #meaning: (method: Definition) => Value;

  constructor(datatypes: readonly Datatype[], meaning: (method: Definition) => Value) {
    this.#datatypes = datatypes;
    this.#meaning = meaning;
  }

  call(method: string, type: Type, x: Thunk, y: Thunk): Value {
    spend();
    const own = this.#datatypes.find((each) => each.type === type);
    const methods = (method === '==' || method === '/=' ? own?.eq : own?.ord) ?? [];
    const given = methods.find(({ name }) => name === method);
    if (given) return invoke(this.#meaning(given), x, y);
    if (methods.length > 0) return this.#default(method, type, x, y);
    if (own?.isNewtype) {
      const inner = own.constructors[0].fields[0].type;
      const [left, right] = [x, y].map((each) => () => data(each).fields[0]());
      const result = this.call(method, inner, left, right);
      return method === 'max' || method === 'min' ? build(tagsOf(own)[0], [now(result)]) : result;
    }
    return this.#derived(method, type, x, y) ?? this.#default(method, type, x, y);
  }

  holds(method: string, type: Type, x: Thunk, y: Thunk): boolean {
    return isTrue(this.call(method, type, x, y));
  }

  sign(type: Type, x: Thunk, y: Thunk): number {
    return signOf(this.call('compare', type, x, y));
  }

  #default(method: string, type: Type, x: Thunk, y: Thunk): Value {
    switch (method) {
      case '==':
        return bool(!this.holds('/=', type, x, y));
      case '/=':
        return bool(!this.holds('==', type, x, y));
      case 'compare':
        return ordering(this.holds('==', type, x, y) ? 0 : this.holds('<=', type, x, y) ? -1 : 1);
      case 'max':
        return this.holds('<=', type, x, y) ? y() : x();
      case 'min':
        return this.holds('<=', type, x, y) ? x() : y();
      case '<':
        return bool(!this.holds('<=', type, y, x));
      case '>':
        return bool(!this.holds('<=', type, x, y));
      case '>=':
        return this.call('<=', type, y, x);
      default:
        return bool(this.sign(type, x, y) <= 0);
    }
  }

  /** Nothing where the instance leaves the method to its default. */
  #derived(method: string, type: Type, x: Thunk, y: Thunk): Value | undefined {
    if (method === '/=' || method === 'max' || method === 'min') return undefined;
    if (RELATIONS.includes(method)) {
      if (type.name === '[]' || isNumber(type)) return undefined;
      if (method === '>') return this.call('<', type, y, x);
      if (method === '<=') return bool(!this.holds('<', type, y, x));
      if (method === '>=') return bool(!this.holds('<', type, x, y));
    }
    const answer = (sign: number): Value =>
      method === 'compare' ? ordering(sign) : bool(method === '<' ? sign < 0 : sign === 0);
    if (isNumber(type)) return answer(Math.sign(Number(whole(x).value - whole(y).value)));
    const [left, right] = [data(x), data(y)];
    if (left.tag.index !== right.tag.index) return answer(Math.sign(left.tag.index - right.tag.index));
    const { fields } = constructorsOf(type, this.#datatypes)[left.tag.index];
    for (const [i, field] of fields.entries()) {
      const [first, second] = [left.fields[i], right.fields[i]];
      if (i === fields.length - 1) return this.call(method, field.type, first, second);
      const sign =
        method === '=='
          ? Number(!this.holds('==', field.type, first, second))
          : this.sign(field.type, first, second);
      if (sign !== 0) return answer(sign);
    }
    return answer(0);
  }
}
