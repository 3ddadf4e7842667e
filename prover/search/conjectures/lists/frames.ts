/**
 * What a function that walks along a list does with two joined lists, and with a part in which it has nothing to do:
 * `all (/= k) xs ⟹ delete k (xs ++ ys) = xs ++ delete k ys`. These laws take a list model of a tree apart at a node.
 */
import { operate } from '../../../arithmetic/terms.ts';
import { type Conjecture, conjecture } from '../../../trusted/logic/conjecture.ts';
import { and, equals, FALSE, ifThenElse, not, or, TRUE } from '../../../trusted/logic/formulas.ts';
import { substitute } from '../../../trusted/logic/substitution.ts';
import { headOf, literal, subterms, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { BOOL } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { simplified } from '../../simplifier.ts';
import { CONTRACTS } from '../../tuning.ts';
import { compared } from '../contracts/atoms.ts';
import { firstSurviving, tested } from '../plausibility.ts';
import { predicateOf } from './predicates.ts';
import { listType, type ListType } from './list-type.ts';
import type { Vocabulary } from './vocabulary.ts';

export class Frames {
  readonly #context: Context;
  readonly #words: Vocabulary;
  readonly #call: Term;
  readonly #list: ListType;
  readonly #xs: Variable;
  readonly #ys: Variable;
  readonly #x: Variable;

  /** `xs` is the variable among the arguments of `call` that it walks along. */
  constructor(context: Context, words: Vocabulary, call: Term, xs: Variable) {
    const namer = new Namer([call]);
    this.#context = context;
    this.#words = words;
    this.#call = call;
    this.#list = listType(context.symbols, xs.type) as ListType;
    this.#xs = xs;
    this.#ys = namer.fresh(xs.name, xs.type);
    this.#x = namer.fresh('x', this.#list.element);
  }

  /** Of two joined lists: how the results for the two combine or, failing that, which of them can be left alone. */
  joined(): readonly Conjecture[] {
    const [xs, ys] = [this.#xs, this.#ys];
    const whole = this.#at(this.#words.join(xs, ys));
    const [homomorphism] = firstSurviving(
      this.#context,
      this.#combinations().map((each) => conjecture([], equals(whole, each))),
    );
    if (homomorphism) return [homomorphism];
    const { skipped, kept, last } = this.#idleElements();
    const laws = (predicates: readonly Term[], part: Term, result: () => Term): readonly Conjecture[] =>
      firstSurviving(
        this.#context,
        predicates.map((p) => conjecture([this.#words.all(p, part)], equals(whole, result()))),
      );
    return [
      ...laws(skipped, xs, () => this.#at(ys)),
      ...laws(kept, xs, () => this.#words.join(xs, this.#at(ys))),
      ...laws(last, ys, () => this.#words.join(this.#at(xs), ys)),
    ];
  }

  /** Of a whole list in which it has nothing to do: `filter p xs = []` just if no element passes. */
  idle(): readonly Conjecture[] {
    const [call, xs, { nil }] = [this.#call, this.#xs, this.#list];
    const empty = simplified(this.#context, this.#at(nil));
    const alone = simplified(this.#context, this.#at(this.#list.onto(this.#x, nil)));
    // A sum or a map, which tests nothing, has something to do with nearly every element.
    if (
      ![...subterms(alone)].some(({ type, kind }) => type === BOOL && kind === 'application') &&
      headOf(alone) !== headOf(call)
    )
      return [];
    const { skipped, kept } = this.#idleElements();
    const laws = (predicates: readonly Term[], result: () => Term): readonly Conjecture[] =>
      firstSurviving(
        this.#context,
        predicates.flatMap((p) => {
          const premise = this.#words.all(p, xs);
          const claim = result() === TRUE ? call : equals(call, result());
          return [
            ...(result() === empty && !this.#context.recursion.isRecursive(call.type)
              ? [conjecture([], equals(claim, premise))]
              : []),
            conjecture([premise], claim),
          ];
        }),
      );
    return [
      ...laws(skipped, () => empty),
      ...laws(kept, () => (empty === nil ? xs : this.#words.join(xs, empty))),
    ];
  }

  /** Of two joined lists, where it counts `n` down to a position: `length xs ≤ n ⟹ drop n (xs ++ ys) = drop (n - length xs) ys`. */
  counted(n: Variable): readonly Conjecture[] {
    const [xs, ys] = [this.#xs, this.#ys];
    const size = this.#words.size(xs, n.type);
    const [whole, first] = [this.#at(this.#words.join(xs, ys)), this.#at(xs)];
    const second = substitute(this.#at(ys), new Map([[n, operate('subtract', n, size)]]));
    const isList = whole.type === xs.type;
    const laws = (bounds: readonly (readonly Term[])[], results: readonly Term[]): readonly Conjecture[] =>
      firstSurviving(
        this.#context,
        bounds.flatMap((each) => results.map((result) => conjecture(each, equals(whole, result)))),
      );
    const [natural, within] = [compared('atMost', literal(0n, n.type), n), compared('less', n, size)];
    return [
      ...laws(
        [[compared('atMost', n, size)], [within], [natural, within]],
        isList ? [first, this.#words.join(first, ys)] : [first],
      ),
      ...laws([[compared('atMost', size, n)]], isList ? [second, this.#words.join(xs, second)] : [second]),
      ...(isList
        ? firstSurviving(
            this.#context,
            [xs, this.#list.nil].map((each) =>
              conjecture([compared('atMost', size, n)], equals(first, each)),
            ),
          )
        : []),
    ];
  }

  #at(list: Term): Term {
    return substitute(this.#call, new Map([[this.#xs, list]]));
  }

  #combinations(): readonly Term[] {
    const { symbols, recursion } = this.#context;
    const [a, b, empty] = [this.#xs, this.#ys, this.#list.nil].map((each) => this.#at(each));
    if (a.type === BOOL) return [and([a, b]), or([a, b])];
    if (symbols.sort(a.type)) return [operate('add', a, b)];
    if (listType(symbols, a.type)) return [this.#words.join(a, b), this.#words.join(b, a)];
    return symbols.datatype(a.type) && !recursion.isRecursive(a.type)
      ? [ifThenElse(equals(a, simplified(this.#context, empty)), b, a)]
      : [];
  }

  /**
   * Predicates that are read off the result for a list of one element: that it leaves no trace, that it stays in front,
   * or that it stays behind. Each is given only if it tells some elements from others.
   */
  #idleElements(): Record<'skipped' | 'kept' | 'last', readonly Term[]> {
    const context = this.#context;
    const [x, { nil, onto }] = [this.#x, this.#list];
    const [alone, empty] = [this.#at(onto(x, nil)), this.#at(nil)];
    const telling = (...formulas: readonly Term[]): readonly Term[] =>
      formulas
        .filter((each) => [each, equals(each, FALSE)].every((side) => tested(context, [], side) === 'false'))
        .map((each) => predicateOf(context, x, each))
        .filter(({ size }) => size <= CONTRACTS.predicateSize);
    const skipped = telling(equals(alone, empty));
    if (alone.type !== nil.type) return { skipped, kept: [], last: [] };
    const before = equals(alone, onto(x, empty));
    if (simplified(context, empty) === nil) return { skipped, kept: telling(before), last: telling(before) };
    const behind = equals(alone, this.#words.join(empty, onto(x, nil)));
    return { skipped, kept: telling(before, and([before, not(behind)])), last: telling(behind) };
  }
}
