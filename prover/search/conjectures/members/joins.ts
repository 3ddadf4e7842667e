/** What a function does with `xs @ ys`. */
import { operate } from '../../../arithmetic/terms.ts';
import { type Conjecture, conjecture } from '../../../trusted/logic/conjecture.ts';
import {
  and,
  conjuncts,
  equals,
  forall,
  ifThenElse,
  implies,
  not,
  or,
} from '../../../trusted/logic/formulas.ts';
import { substitute } from '../../../trusted/logic/substitution.ts';
import { apply, headOf, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { BOOL } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { simplified } from '../../simplifier.ts';
import { clauseAt } from '../../unfolding.ts';
import { compared } from '../contracts/atoms.ts';
import { Frames } from '../lists/frames.ts';
import { listType, type ListType } from '../lists/list-type.ts';
import { keyOf } from '../lists/measures.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { membership } from './membership.ts';
import { firstHolding, holds, type Walk } from './walks.ts';

/** A walk that looks for the element whose `key` is `wanted`. */
interface Search extends Walk {
  readonly key: Term;
  readonly wanted: Term;
  /** Its result for two joined lists, if it has nothing to do in the first, or in the second. */
  readonly inSecond: Term;
  readonly inFirst: Term;
}

export class JoinLaws {
  /** They cancel in an equation of joined lists, or extend one that associativity would regroup out of sight. */
  readonly ofEquations: Conjecture[] = [];
  readonly #context: Context;
  readonly #words: Vocabulary;
  readonly #walks: Walk[] = [];
  /** The predicates that relate each element to all later ones. */
  readonly #orders: Walk[] = [];
  readonly #searches: Search[] = [];

  constructor(context: Context, words: Vocabulary) {
    this.#context = context;
    this.#words = words;
  }

  /** `walk` is the call's, if it has one. */
  of(call: Term, walk: Walk | undefined): readonly Conjecture[] {
    if (headOf(call) === this.#words.append(call.type)) return this.#ofJoining(call);
    if (!walk) return this.#ofPositions(call);
    const { xs, ys, at } = walk;
    if (!this.#words.append(xs.type)) return [];
    this.#walks.push(walk);
    const whole = at(this.#words.join(xs, ys));
    const laws = firstHolding(
      this.#context,
      this.#combinations([call, at(ys)]).map((each) => equals(whole, each)),
    );
    return laws.length > 0 ? laws : call.type === BOOL ? this.#ofPairs(walk, whole) : this.#ofSearch(walk);
  }

  /**
   * For the searches and the orders that `of` has met: in a sorted `xs @ y # ys`, a comparison with `y` says which part
   * matters. The keys may be those that `map fst` gives.
   */
  ofPivots(): readonly Conjecture[] {
    return this.#searches.flatMap(({ list, xs, ys, y, at, key, wanted, inFirst, inSecond }) => {
      const back = new Map([[ys, list.onto(y, ys)]]);
      const whole = this.#words.join(xs, list.onto(y, ys));
      const [before, after] = [inFirst, inSecond].map((each) => substitute(each, back));
      const claim = equals(at(whole), ifThenElse(compared('less', wanted, key), before, after));
      const views = this.#walks.filter(
        (each) => each.call.variables.length === 1 && each.xs.type === xs.type,
      );
      return [whole, ...(key === y ? [] : views.map((each) => each.at(whole)))]
        .flatMap((keys) =>
          this.#orders.flatMap((order) => (order.xs.type === keys.type ? order.at(keys) : [])),
        )
        .filter((sorted) => holds(this.#context, claim, [sorted]))
        .map((sorted) => conjecture([sorted], claim));
    });
  }

  #ofJoining(call: Term): readonly Conjecture[] {
    const namer = new Namer([]);
    const [xs, ys, zs, ws] = ['xs', 'ys', 'zs', 'ws'].map((name) => namer.fresh(name, call.type));
    const join = (a: Term, b: Term): Term => this.#words.join(a, b);
    this.ofEquations.push(
      conjecture([equals(join(xs, ys), ws)], equals(join(xs, join(ys, zs)), join(ws, zs))),
      conjecture([equals(join(xs, ys), join(xs, zs))], equals(ys, zs)),
    );
    return [
      conjecture([], equals(join(xs, (listType(this.#context.symbols, call.type) as ListType).nil), xs)),
      conjecture([], equals(join(join(xs, ys), zs), join(xs, join(ys, zs)))),
    ];
  }

  /** The ways in which the results for two lists may give that for both. */
  #combinations(parts: readonly Term[]): readonly Term[] {
    const [{ type }] = parts;
    if (type === BOOL) return [or(parts), and(parts)];
    if (this.#context.symbols.sort(type)) return [operate('add', parts[0], parts[1])];
    const append = this.#words.append(type);
    return append ? [parts, parts.toReversed()].map((each) => apply(append, each)) : [];
  }

  /** For a predicate such as `sorted`, whose clause relates the first element to the rest. */
  #ofPairs(walk: Walk, whole: Term): readonly Conjecture[] {
    const { call, list, xs, ys, y, at } = walk;
    const member = membership(this.#context, this.#words, y, xs);
    const parts = conjuncts(clauseAt(this.#context.symbols, at(list.onto(y, ys)))?.term ?? call);
    if (!member || !parts.includes(at(ys))) return [];
    const related = and(parts.filter((each) => each !== at(ys)));
    // A quantifier is slow to test, so the first list has two elements here.
    const z = new Namer([whole, y]).fresh('z', y.type);
    const both = [at(list.onto(y, z, list.nil)), at(ys), related, substitute(related, new Map([[y, z]]))];
    if (!holds(this.#context, equals(at(list.onto(y, z, ys)), and(both)))) return [];
    this.#orders.push(walk);
    return [
      conjecture([], equals(whole, and([call, at(ys), forall([y], implies([member], related))]))),
      conjecture([whole], and([call, at(ys)])),
    ];
  }

  /** A function that looks for a key passes over the elements before it, and leaves those after it alone. */
  #ofSearch(walk: Walk): readonly Conjecture[] {
    const [context, words] = [this.#context, this.#words];
    const { call, list, xs, ys, y, at } = walk;
    const key = context.recursion.isRecord(y.type) ? keyOf(context, y, 0) : y;
    const wanted = call.variables.find((v) => v.type === key.type);
    if (!wanted || !membership(context, words, y, xs)) return [];
    const [whole, isOrdered] = [at(words.join(xs, ys)), context.symbols.sort(key.type) !== undefined];
    const [inSecond, inFirst, idle] =
      call.type === xs.type
        ? [words.join(xs, at(ys)), words.join(call, ys), simplified(context, words.join(at(list.nil), ys))]
        : [at(ys), call, at(list.nil)];
    const laws = (
      part: Variable,
      [a, b]: readonly Term[],
      claims: readonly Term[],
    ): readonly Conjecture[] => {
      const ofOne = substitute(and(claims), new Map([[part, list.onto(y, list.nil)]]));
      const conditions = [not(equals(key, wanted)), ...(isOrdered ? [compared('less', a, b)] : [])];
      const condition = conditions.find((each) => holds(context, ofOne, [each]));
      const member = membership(context, words, y, part) as Term;
      return condition
        ? claims.map((each) => conjecture([forall([y], implies([member], condition))], each))
        : [];
    };
    const passing = laws(xs, [key, wanted], [equals(whole, inSecond)]);
    const leaving = laws(ys, [wanted, key], [equals(at(ys), idle), equals(whole, inFirst)]);
    if (isOrdered && passing.length > 0 && leaving.length > 0)
      this.#searches.push({ ...walk, key, wanted, inSecond, inFirst });
    return [...passing, ...leaving];
  }

  /** Where `take`, `drop` or `!` counts its way along. */
  #ofPositions(call: Term): readonly Conjecture[] {
    const [context, words] = [this.#context, this.#words];
    const xs = call.variables.find(({ type }) => words.append(type));
    const n =
      xs && call.variables.find(({ type }) => context.symbols.sort(type) && words.length(xs.type, type));
    if (!n || call.variables.length !== 2) return [];
    const laws = new Frames(context, words, call, xs).counted(n);
    if (call.type === xs.type) return laws;
    // No test can tell that `(xs @ ys) ! length xs` differs from `xs ! length xs`, which has no known value.
    const length = words.size(xs, n.type);
    const [upTo, within] = (['atMost', 'less'] as const).map((name) => compared(name, n, length));
    return laws.map((law) => ({
      ...law,
      premises: law.premises.map((each) => (each === upTo ? within : each)),
    }));
  }
}
