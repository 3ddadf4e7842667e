/** How often a function's result has an element, where the goal counts elements, as one about multisets does. */
import { operate } from '../../../arithmetic/terms.ts';
import { type Conjecture, conjecture } from '../../../trusted/logic/conjecture.ts';
import { and, equals, ifThenElse, or } from '../../../trusted/logic/formulas.ts';
import { apply, argsOf, headOf, literal, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { arrow, BOOL } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { compared } from '../contracts/atoms.ts';
import { listType } from '../lists/list-type.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { membership } from './membership.ts';
import { firstHolding, holds, type Walk } from './walks.ts';

/** Whether a walk is `count xs x`. */
export function isCount(context: Context, { call, list, xs, y, at }: Walk): boolean {
  const [whole, x, ...others] = argsOf(call);
  if (whole !== xs || x?.type !== y.type || others.length > 0 || !context.symbols.sort(call.type))
    return false;
  const more = operate('add', call, oneIf(equals(x, y), call));
  return holds(
    context,
    and([equals(at(list.nil), literal(0n, call.type)), equals(at(list.onto(y, xs)), more)]),
  );
}

/** In the sort of `like`. */
function oneIf(condition: Term, like: Term): Term {
  return ifThenElse(condition, literal(1n, like.type), literal(0n, like.type));
}

function sum(terms: readonly Term[]): Term {
  return terms.reduce((a, b) => operate('add', a, b));
}

export class CountLaws {
  readonly #context: Context;
  readonly #words: Vocabulary;
  /** A call `count xs x`. */
  readonly #count: Term;

  constructor(context: Context, words: Vocabulary, count: Term) {
    this.#context = context;
    this.#words = words;
    this.#count = count;
  }

  /** `count (mset (f a xs)) x = count (mset xs) x + (if x = a then 1 else 0)`, or the like of `filter` or `-`. */
  of(call: Term): readonly Conjecture[] {
    const x = this.#elementBeside(call);
    const own = this.#in(call, x);
    const parts = call.variables.flatMap((v) => this.#in(v, x) ?? []);
    if (!own || parts.length === 0) return [];
    if (parts.includes(own)) return this.#ofMembers(call.variables[0], own, x);
    const named = call.variables.flatMap((v) => (v.type === x.type ? oneIf(equals(x, v), own) : []));
    const tests = call.variables.flatMap((v) => (v.type === arrow([x.type], BOOL) ? apply(v, [x]) : []));
    const [first, ...rest] = [...parts, ...named];
    const results = [
      sum([first, ...rest]),
      ...tests.map((test) => ifThenElse(test, sum(parts), literal(0n, own.type))),
      ...(rest.length > 0 ? [operate('subtract', first, sum(rest))] : []),
    ];
    return firstHolding(
      this.#context,
      results.map((each) => equals(own, each)),
    );
  }

  /** For two calls that cut `whole` in two. */
  ofHalves(halves: readonly Term[], whole: Term): readonly Conjecture[] {
    const x = this.#elementBeside(halves[0]);
    const all = this.#in(whole, x);
    return all ? [conjecture([], equals(sum(halves.map((each) => this.#in(each, x) as Term)), all))] : [];
  }

  #ofMembers(whole: Term, count: Term, x: Term): readonly Conjecture[] {
    const member = membership(this.#context, this.#words, x, whole);
    return firstHolding(this.#context, [
      member && equals(compared('less', literal(0n, count.type), count), member),
    ]);
  }

  #elementBeside(call: Term): Variable {
    return new Namer([call]).fresh('x', argsOf(this.#count)[1].type);
  }

  /** How often a value has the element, directly or through a function such as `mset`. */
  #in(whole: Term, x: Term): Term | undefined {
    const { type } = argsOf(this.#count)[0];
    const view = whole.type === type ? undefined : this.#words.functions(arrow([whole.type], type)).at(0);
    const isCounted = view ? this.#context.recursion.isRecursive(whole.type) : whole.type === type;
    return isCounted ? apply(headOf(this.#count), [view ? apply(view, [whole]) : whole, x]) : undefined;
  }
}

/** For pairs such as `take n xs` and `drop n xs`: each element is in one of the two. */
export function halvesLaws(
  context: Context,
  words: Vocabulary,
  calls: readonly Term[],
  counts: readonly CountLaws[],
): readonly Conjecture[] {
  return calls.flatMap((front) => {
    const [cut, whole, ...others] = argsOf(front);
    if (whole?.type !== front.type || cut.type === whole.type || others.length > 0) return [];
    const backs = calls.filter((each) => each !== front && headOf(each).type === headOf(front).type);
    return backs.flatMap((back) => {
      const halves = [front, apply(headOf(back), [cut, whole])];
      const list = listType(context.symbols, whole.type);
      if (!list || !holds(context, equals(words.join(halves[0], halves[1]), whole))) return [];
      const x = new Namer([front]).fresh('x', list.element);
      const [member, ...parts] = [whole, ...halves].flatMap(
        (each) => membership(context, words, x, each) ?? [],
      );
      return [
        ...(member ? [conjecture([], equals(or(parts), member))] : []),
        ...counts.flatMap((each) => each.ofHalves(halves, whole)),
      ];
    });
  });
}
