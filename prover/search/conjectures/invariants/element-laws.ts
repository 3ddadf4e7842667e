/**
 * The laws by which a step lemma is proved element by element. `all p xs` holds of each member, and if it is false, some
 * member shows that. Each function of lists that the step calls gets laws about the members of its list or its result,
 * which are chosen by tests from a few forms. Together they leave the solver nothing to do by induction.
 */
import { operate } from '../../../arithmetic/terms.ts';
import type { FunctionEntry } from '../../../trusted/kernel/index.ts';
import { type Conjecture, conjecture } from '../../../trusted/logic/conjecture.ts';
import { and, equals, forall, ifThenElse, implies, not, or } from '../../../trusted/logic/formulas.ts';
import { substitute } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  headOf,
  lambda,
  literal,
  type Term,
  type Variable,
  variable,
} from '../../../trusted/logic/terms.ts';
import { arrow, BOOL, isArrow, type Type, uncurry } from '../../../trusted/logic/types.ts';
import { isRecursiveCall } from '../../blockers.ts';
import type { Context } from '../../context.ts';
import { simplified } from '../../simplifier.ts';
import { compared } from '../contracts/atoms.ts';
import { listType, type ListType } from '../lists/list-type.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { survivesNarrowing } from '../plausibility.ts';
import { partsUnder } from './features.ts';
import { pairwiseForm } from './pairwise-forms.ts';

/** A function applied to variables, of which it goes down the list `xs`. */
interface Walk {
  readonly call: Term;
  readonly xs: Variable;
  readonly list: ListType;
  /** The call with another list. */
  readonly on: (some: Term) => Term;
}

export class ElementLaws {
  readonly #context: Context;
  readonly #words: Vocabulary;
  readonly #found = new Map<string, readonly Conjecture[]>();

  constructor(context: Context, words: Vocabulary) {
    this.#context = context;
    this.#words = words;
  }

  /** Those of the functions that a formula calls. */
  about(formula: Term): readonly Conjecture[] {
    const [context, words] = [this.#context, this.#words];
    const parts = partsUnder(context, [formula]);
    const forms = parts.flatMap((part) =>
      this.#once('form', [part], () => [pairwiseForm(context, words, part)?.law ?? []].flat()),
    );
    const calls = [...parts, ...forms.map(({ conclusion }) => argsOf(conclusion)[1])].filter((part) =>
      isRecursiveCall(context, part),
    );
    const walks = [...new Map(calls.map((call) => [headOf(call), call])).values()].flatMap(
      (call) => this.#walkOf(call) ?? [],
    );
    const isPairwise = ({ call, list }: Walk): boolean =>
      argsOf(call)[0].type === arrow([list.element, list.element], BOOL) && call.type === BOOL;
    const hasPairs = walks.some(isPairwise);
    const hasMembers = hasPairs || walks.some(({ call }) => call.type === BOOL);
    const numbers = walks.filter(({ call }) => context.symbols.sort(call.type) && argsOf(call).length === 1);
    const laws = walks.flatMap((walk) => {
      const { call, xs } = walk;
      const makesList = listType(context.symbols, call.type) !== undefined;
      const measures = numbers.filter((each) => each.xs.type === call.type);
      return [
        ...this.#once('joined', [call], () => (isPairwise(walk) ? [] : this.#ofJoined(walk))),
        ...(hasMembers ? this.#once('members', [xs], () => this.#ofMembers(xs.type)) : []),
        ...(hasPairs ? this.#once('pairs', [xs], () => this.#ofPairs(xs.type)) : []),
        ...(hasMembers && !makesList && !isPairwise(walk)
          ? this.#once('search', [call], () => this.#ofSearch(walk))
          : []),
        ...(hasMembers && makesList ? this.#once('result', [call], () => this.#ofResult(walk)) : []),
        ...(hasPairs && makesList ? this.#once('order', [call], () => this.#ofOrder(walk)) : []),
        ...measures.flatMap((measure) =>
          this.#once('size', [call, measure.call], () => this.#ofSize(walk, measure)),
        ),
      ];
    });
    return [...new Set([...forms, ...laws])];
  }

  #once(kind: string, terms: readonly Term[], find: () => readonly Conjecture[]): readonly Conjecture[] {
    const key = `${kind} ${terms.map(({ id }) => id).join()}`;
    const laws = this.#found.get(key) ?? find();
    this.#found.set(key, laws);
    return laws;
  }

  /** The first that survives testing, if any. */
  #first(...claims: readonly (Conjecture | Term)[]): readonly Conjecture[] {
    const all = claims.map((each) => ('premises' in each ? each : conjecture([], each)));
    return [all.find((each) => survivesNarrowing(this.#context, each)) ?? []].flat();
  }

  #walkOf(instance: Term): Walk | undefined {
    const { symbols, recursion } = this.#context;
    const { matched, inspected } = recursion.shape(symbols.headEntry(instance) as FunctionEntry);
    const index = argsOf(instance).findIndex(
      ({ type }, i) => (matched[i] || i === inspected) && listType(symbols, type),
    );
    if (index < 0) return undefined;
    const args = argsOf(instance).map(({ type }, i) =>
      variable(i === index ? 'xs' : `${isArrow(type) ? 'f' : 'a'}${i}`, type),
    );
    const [call, xs] = [apply(headOf(instance), args), args[index]];
    return {
      call,
      xs,
      list: listType(symbols, xs.type) as ListType,
      on: (some) => substitute(call, new Map([[xs, some]])),
    };
  }

  #ofMembers(type: Type): readonly Conjecture[] {
    const words = this.#words;
    const { x, p, xs } = variablesFor(this.#context, type);
    return [
      conjecture([words.all(p, xs), words.member(x, xs)], apply(p, [x])),
      conjecture([forall([x], implies([words.member(x, xs)], apply(p, [x])))], words.all(p, xs)),
    ];
  }

  #ofPairs(type: Type): readonly Conjecture[] {
    const words = this.#words;
    const { x, y, r, xs } = variablesFor(this.#context, type);
    const s = variable('s', r.type);
    return [
      conjecture(
        [words.pairwise(r, xs), words.member(x, xs), words.member(y, xs)],
        or([equals(x, y), apply(r, [x, y]), apply(r, [y, x])]),
      ),
      conjecture(
        [words.pairwise(r, xs), forall([x, y], implies([apply(r, [x, y])], apply(s, [x, y])))],
        words.pairwise(s, xs),
      ),
    ];
  }

  /** `length (xs ++ ys) = length xs + length ys` */
  #ofJoined({ call, xs, list, on }: Walk): readonly Conjecture[] {
    const [context, words] = [this.#context, this.#words];
    const { y, ys } = variablesFor(context, xs.type);
    const [whole, second] = [on(words.join(xs, ys)), on(ys)];
    if (headOf(call) === words.append(xs.type)) return this.#first(equals(whole, words.join(xs, second)));
    const empty = simplified(context, on(list.nil));
    const results =
      call.type === BOOL
        ? [and([call, second]), or([call, second])]
        : context.symbols.sort(call.type)
          ? [operate('add', call, second)]
          : listType(context.symbols, call.type)
            ? [words.join(call, second), words.join(second, call)]
            : [ifThenElse(equals(call, empty), second, call)];
    const end = list.onto(y, ys);
    const state = argsOf(call).find((arg) => arg !== xs && arg.type === call.type) as Variable | undefined;
    const resumed = state ? [substitute(second, new Map([[state, call]]))] : [];
    return [
      ...this.#first(
        ...[...results, ...resumed].map((each) => equals(whole, each)),
        equals(on(words.join(xs, end)), on(end)),
      ),
      ...(context.symbols.sort(call.type)
        ? this.#first(compared('atMost', literal(0n, call.type), call))
        : []),
    ];
  }

  /** A test of each or some element, or a search such as `lookup`, said by `all`. */
  #ofSearch({ call, xs, list, on }: Walk): readonly Conjecture[] {
    const [context, words] = [this.#context, this.#words];
    const { symbols, recursion } = context;
    const { x } = variablesFor(context, xs.type);
    if (words.isAll(call) || headOf(call) === headOf(words.member(x, xs))) return [];
    if (!symbols.datatype(call.type) || recursion.isRecursive(call.type)) return [];
    const each = (formula: Term): Term => words.all(lambda([x], simplified(context, formula)), xs);
    const alone = on(list.onto(x, list.nil));
    if (call.type === BOOL)
      return this.#first(equals(call, each(alone)), equals(call, not(each(not(alone)))));
    const empty = simplified(context, on(list.nil));
    const found = symbols
      .constructors(call.type)
      .filter((constructor) => constructor !== headOf(empty))
      .flatMap((constructor) => {
        const value = apply(
          constructor,
          uncurry(constructor.type).from.map((type, i) => variable(`v${i}`, type)),
        );
        return this.#first(conjecture([equals(call, value)], not(each(not(equals(alone, value))))));
      });
    return [...this.#first(conjecture([equals(call, empty)], each(equals(alone, empty)))), ...found];
  }

  /** The members of a list that a function makes. */
  #ofResult({ call, xs, list, on }: Walk): readonly Conjecture[] {
    const [context, words] = [this.#context, this.#words];
    const { y, z, p, ys } = variablesFor(context, call.type);
    const { x } = variablesFor(context, xs.type);
    const [has, every] = [
      (some: Term): Term => words.member(y, some),
      (some: Term): Term => words.all(p, some),
    ];
    const each = (formula: Term): Term => words.all(lambda([x], simplified(context, formula)), xs);
    const alone = on(list.onto(x, list.nil));
    const lists = argsOf(call).filter(({ type }) => type === call.type);
    const elements = argsOf(call).filter(({ type }) => type === y.type);
    const union = or([...lists.map(has), ...elements.map((element) => equals(y, element))]);
    const kept =
      call.type === xs.type ? [and([has(xs), simplified(context, has(on(list.onto(y, list.nil))))])] : [];
    const exact = this.#first(
      ...[union, ...kept, not(each(not(has(alone))))].map((formula) => equals(has(call), formula)),
    );
    const whole = (listType(context.symbols, call.type) as ListType).onto(z, ys);
    const first = conjecture([equals(call, whole)], words.member(z, call));
    if (exact.length > 0) {
      const parts = and([...lists.map(every), ...elements.map((element) => apply(p, [element]))]);
      return [
        first,
        ...exact,
        ...this.#first(equals(every(call), parts), equals(every(call), each(every(alone)))),
      ];
    }
    return [
      first,
      ...this.#first(conjecture([has(call)], or(lists.map(has))), conjecture([has(call)], union)),
      ...elements.flatMap((element) =>
        this.#first(conjecture([has(xs), not(equals(y, element))], has(call))),
      ),
    ];
  }

  /** How it keeps a relation between each two elements. */
  #ofOrder({ call, xs, list, on }: Walk): readonly Conjecture[] {
    const [context, words] = [this.#context, this.#words];
    const { y, z, r } = variablesFor(context, call.type);
    const [before, after] = [(whole: Term): Term => words.pairwise(r, whole), words.pairwise(r, call)];
    const [a, b] = ['a', 'b'].map((name) => variable(name, list.element));
    const images = [a, b].map((each) => argsOf(simplified(context, on(list.onto(each, list.nil)))));
    const isMap = images.every(
      ([image, rest]) =>
        image?.type === y.type && rest === (listType(context.symbols, call.type) as ListType).nil,
    );
    const mapped = isMap
      ? [
          equals(
            after,
            words.pairwise(
              lambda(
                [a, b],
                apply(
                  r,
                  images.map(([image]) => image),
                ),
              ),
              xs,
            ),
          ),
        ]
      : [];
    if (call.type !== xs.type) return this.#first(...mapped);
    const other = argsOf(call).find((arg) => arg !== xs && arg.type === xs.type);
    const element = argsOf(call).find(({ type }) => type === y.type);
    const either = (given: Term): Term[] => [apply(r, [given, y]), apply(r, [y, given])];
    const across = other && words.all(lambda([z], words.all(lambda([y], apply(r, [z, y])), other)), xs);
    return [
      ...this.#first(
        ...mapped,
        ...(across ? [equals(after, and([before(xs), before(other), across]))] : []),
        conjecture([before(xs)], after),
        ...(element
          ? [conjecture([before(xs), words.all(lambda([y], and(either(element))), xs)], after)]
          : []),
        equals(after, words.pairwise(lambda([a, b], apply(r, [b, a])), xs)),
      ),
      // What `delete` leaves is related to what it has taken out.
      ...(element
        ? this.#first(
            conjecture([before(xs), words.member(element, xs), words.member(y, call)], or(either(element))),
          )
        : []),
    ];
  }

  /** What it does to a measure such as the length: it adds up those of its arguments, or takes an element's away. */
  #ofSize({ call, xs, list, on }: Walk, measure: Walk): readonly Conjecture[] {
    const [context, words] = [this.#context, this.#words];
    const { x, y, r } = variablesFor(context, xs.type);
    const [size, { type }] = [measure.on(call), measure.call];
    const single = (element: Term): Term =>
      simplified(context, measure.on(measure.list.onto(element, measure.list.nil)));
    if (call.type !== xs.type) {
      const length = words.length(xs.type, type);
      return length ? this.#first(equals(size, apply(length, [xs]))) : [];
    }
    const lists = argsOf(call)
      .filter((arg) => arg.type === xs.type)
      .map(measure.on);
    const elements = argsOf(call).filter((arg) => arg.type === x.type);
    const sums = [lists, [...lists, ...elements.map(single)]].map((some) =>
      some.reduce((a, b) => operate('add', a, b)),
    );
    const exact = this.#first(...sums.map((sum) => equals(size, sum)));
    if (exact.length > 0) return exact;
    const less = (element: Term): Term => equals(operate('add', size, single(element)), measure.call);
    const isKept = (element: Term): Term =>
      simplified(context, equals(on(list.onto(element, list.nil)), list.onto(element, list.nil)));
    const others = words.all(lambda([y], implies([or([apply(r, [x, y]), apply(r, [y, x])])], isKept(y))), xs);
    return [
      ...this.#first(compared('atMost', size, measure.call)),
      ...this.#first(conjecture([words.all(lambda([y], isKept(y)), xs)], equals(call, xs))),
      ...this.#first(
        ...elements.map((element) => conjecture([words.member(element, xs)], less(element))),
        conjecture([words.pairwise(r, xs), words.member(x, xs), not(isKept(x)), others], less(x)),
      ),
    ];
  }
}

/** Elements, a predicate and a relation of elements, and lists. */
function variablesFor(
  { symbols }: Context,
  type: Type,
): Record<'x' | 'y' | 'z' | 'p' | 'r' | 'xs' | 'ys', Variable> {
  const { element } = listType(symbols, type) as ListType;
  const [x, y, z] = ['x', 'y', 'z'].map((name) => variable(name, element));
  const [p, r] = [variable('p', arrow([element], BOOL)), variable('r', arrow([element, element], BOOL))];
  return { x, y, z, p, r, xs: variable('xs', type), ys: variable('ys', type) };
}
