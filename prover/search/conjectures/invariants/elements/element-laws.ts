/**
 * The laws by which a step lemma is proved element by element. Each function of lists that the step calls gets a few,
 * which are chosen by tests from known forms, and which put it in terms of `member`, `all` and `pairwise`. The solver then
 * names an element that breaks the claim, and follows it back to the lists of the old state.
 */
import { type Conjecture, statementOf } from '../../../../trusted/logic/conjecture.ts';
import { implies } from '../../../../trusted/logic/formulas.ts';
import { apply, argsOf, headOf, type Term, variable } from '../../../../trusted/logic/terms.ts';
import { arrow, BOOL, isArrow } from '../../../../trusted/logic/types.ts';
import type { Context } from '../../../context.ts';
import { bodyOf } from '../../../unfolding.ts';
import { listType } from '../../lists/list-type.ts';
import type { Vocabulary } from '../../lists/vocabulary.ts';
import { partsUnder } from '../features.ts';
import { ofAppend, ofJoined, ofSign, ofSize } from './measure-laws.ts';
import {
  ofAll,
  ofAnyOrder,
  ofEmptiness,
  ofIdleness,
  ofOrder,
  ofPairwise,
  ofRelation,
  ofResult,
  ofSearch,
  ofSearchAfter,
} from './member-laws.ts';
import { pairwiseForm } from './pairwise-forms.ts';
import { Walk, walkedIn, walkOf } from './walk.ts';

/** The kinds of law. One may be proved with those before it. */
const KINDS: readonly object[] = [
  ofEmptiness,
  ofAll,
  ofAppend,
  ofJoined,
  ofResult,
  ofIdleness,
  ofSearch,
  ofRelation,
  ofPairwise,
  ofSearchAfter,
  ofSign,
  ofSize,
  ofAnyOrder,
  ofOrder,
  pairwiseForm,
];

export class ElementLaws {
  readonly #context: Context;
  readonly #words: Vocabulary;
  /** By the kind of law, and by what it is about. */
  readonly #found = new Map<object, Map<string, readonly Conjecture[]>>();

  readonly #ranks = new Map<Conjecture, number>();

  constructor(context: Context, words: Vocabulary) {
    this.#context = context;
    this.#words = words;
  }

  /** Those of the functions that a formula calls. */
  about(formula: Term): readonly Conjecture[] {
    const [context, words] = [this.#context, this.#words];
    const parts = partsUnder(context, [formula]);
    const bodies = parts.flatMap((part) =>
      walkedIn(context, part) === undefined ? [] : (bodyOf(context.symbols, part) as Term),
    );
    const forms = parts.flatMap((part) =>
      this.#once(pairwiseForm, [part], () => pairwiseForm(context, words, part)?.laws ?? []),
    );
    const calls = [
      ...parts,
      ...partsUnder(context, bodies),
      ...forms.map(({ conclusion }) => conclusion),
    ].filter((part) => walkedIn(context, part) !== undefined);
    const walks = [...new Map(calls.map((call) => [headOf(call), call])).values()].map(
      (call) => walkOf(context, words, call) as Walk,
    );
    const relations = [
      ...new Set(calls.filter((call) => this.#isPairwise(call)).map((call) => argsOf(call)[0])),
    ];
    const measures = calls.flatMap((call) => this.#measuresOf(call));
    const searches = walks
      .filter(
        ({ call: { type } }) =>
          type !== BOOL && context.symbols.datatype(type) && !context.recursion.isRecursive(type),
      )
      .map(({ call }) => walkOf(context, words, call, 's') as Walk);
    const hasMembers = walks.some(({ call }) => call.type === BOOL) || measures.length + searches.length > 0;

    const laws = walks.flatMap((walk) => {
      const { call, xs, x } = walk;
      const own = (
        kind: (walk: Walk) => readonly Conjecture[],
        applies: boolean,
        key: Term = call,
      ): readonly Conjecture[] => (applies ? this.#once(kind, [key], () => kind(walk)) : []);
      const makesList = listType(context.symbols, call.type) !== undefined;
      const hasPairs = relations.length > 0;
      const orders = relations.filter(
        ({ type, variables }) =>
          call.type === xs.type && variables.length === 0 && type === arrow([x.type, x.type], BOOL),
      );
      return [
        ...own(headOf(call) === words.append(xs.type) ? ofAppend : ofJoined, !this.#isPairwise(call)),
        ...own(ofAll, hasMembers, xs),
        ...own(ofPairwise, hasPairs, xs),
        ...own(ofSearch, hasMembers && !this.#isPairwise(call)),
        ...own(ofRelation, call.type === BOOL),
        ...own(ofIdleness, hasMembers && call.type === xs.type && headOf(call) !== words.append(xs.type)),
        ...own(ofResult, hasMembers && makesList),
        ...own(ofAnyOrder, hasPairs && makesList),
        ...orders.flatMap((relation) => this.#once(ofOrder, [call, relation], () => ofOrder(walk, relation))),
        ...searches
          .filter(
            (search) =>
              search.xs.type === call.type && call.type === xs.type && headOf(call) !== words.append(xs.type),
          )
          .flatMap((search) =>
            this.#once(ofSearchAfter, [call, search.call], () => ofSearchAfter(walk, search)),
          ),
        ...measures
          .filter((measure) => measure.xs.type === call.type)
          .flatMap((measure) => this.#once(ofSize, [call, measure.call], () => ofSize(walk, measure))),
      ];
    });
    const signs = measures.flatMap((measure) => this.#once(ofSign, [measure.call], () => ofSign(measure)));
    const tests = parts.flatMap((part) => {
      const [whole, other] = argsOf(part);
      if (part.type !== BOOL || other || !whole || !listType(context.symbols, whole.type)) return [];
      const xs = variable('xs', whole.type);
      const call = apply(headOf(part), [xs]);
      return this.#once(ofEmptiness, [call], () => ofEmptiness(new Walk(context, words, call, xs)));
    });
    return [...new Set([...forms, ...tests, ...laws, ...signs])];
  }

  /** Those with which a law may be proved. */
  below(law: Conjecture): readonly Conjecture[] {
    const order = (a: Conjecture, b: Conjecture): number =>
      (this.#ranks.get(a) ?? 0) - (this.#ranks.get(b) ?? 0) ||
      a.premises.length - b.premises.length ||
      statementOf(a).size - statementOf(b).size;
    return this.about(implies(law.premises, law.conclusion)).filter((each) => order(each, law) < 0);
  }

  #once(kind: object, terms: readonly Term[], find: () => readonly Conjecture[]): readonly Conjecture[] {
    const [known, key] = [
      this.#found.get(kind) ?? new Map<string, readonly Conjecture[]>(),
      terms.map(({ id }) => id).join(),
    ];
    const laws = known.get(key) ?? find();
    this.#found.set(kind, known.set(key, laws));
    for (const law of laws) this.#ranks.set(law, KINDS.indexOf(kind));
    return laws;
  }

  #isPairwise(call: Term): boolean {
    const [relation, whole] = argsOf(call);
    const element = whole && listType(this.#context.symbols, whole.type)?.element;
    return !!element && call.type === BOOL && relation.type === arrow([element, element], BOOL);
  }

  /** The number that a call makes of a list. If that list is mapped or filtered, so is `sum (map f xs)` one of `xs`. */
  #measuresOf(call: Term): readonly Walk[] {
    const [context, words] = [this.#context, this.#words];
    if (!context.symbols.sort(call.type)) return [];
    const outer = walkOf(context, words, call, 'm') as Walk;
    const under = argsOf(call)[walkedIn(context, call) as number];
    const inner = argsOf(under).some(({ type }) => isArrow(type)) && walkOf(context, words, under, 'n');
    return inner ? [outer, new Walk(context, words, outer.on(inner.call), inner.xs)] : [outer];
  }
}
