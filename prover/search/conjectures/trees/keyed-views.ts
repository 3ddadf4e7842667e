/**
 * A search tree is known by what it holds under each key: two ordered lists that agree on every key are the same list.
 * So a law of several operations, such as `items (delete k (insert k v t)) = items (delete k t)`, follows from one
 * law for each operation that says what it leaves under a key.
 */
import { type Conjecture, conjecture } from '../../../trusted/logic/conjecture.ts';
import {
  and,
  caseOf,
  conjuncts,
  equals,
  FALSE,
  forall,
  ifThenElse,
  operands,
  TRUE,
} from '../../../trusted/logic/formulas.ts';
import {
  apply,
  argsOf,
  headName,
  headOf,
  lambda,
  subterms,
  type Term,
  variable,
} from '../../../trusted/logic/terms.ts';
import { arrow, BOOL, isArrow, type Type, uncurry } from '../../../trusted/logic/types.ts';
import { isRecursiveCall } from '../../blockers.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { reachedBy } from '../../predicates/atoms.ts';
import { inlined } from '../../unfolding.ts';
import { reachOf } from '../containers/calls.ts';
import { compared } from '../contracts/atoms.ts';
import type { Guess } from '../contracts/contracts.ts';
import { listType, type ListType } from '../lists/list-type.ts';
import { defineWithKey, keyOf } from '../lists/measures.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { survivesNarrowing, tested } from '../plausibility.ts';
import type { Reduction } from '../reduction.ts';
import { type KeyedView, lawOfMaker, lawOfSearch } from './key-laws.ts';
import { invariantsOf, remakesTree, treesOf } from './tree-words.ts';

export interface KeyReduction extends Reduction {
  /** The goal applies one operation to the result of another, or has several, so that no one induction will do. */
  readonly isComposite: boolean;
}

export function byKeys(context: Context, words: Vocabulary, goal: Conjecture): KeyReduction | undefined {
  const { symbols } = context;
  const conclusion = inlined(symbols, goal.conclusion);
  const made = [...subterms(conclusion)].filter((part) => part.loose === 0 && isMaker(context, part));
  const [first] = made;
  const premises = goal.premises.flatMap(conjuncts);
  const keyed = first && keyedViewOf(context, words, first.type, premises, conclusion);
  if (!keyed) return undefined;

  const sides = operands('=', conclusion)?.filter(({ type }) => type === keyed.list.type) ?? [];
  const searches = [...subterms(conclusion)].filter(
    (part) => part.loose === 0 && isSearch(context, keyed, part),
  );
  if (sides.length === 0 && searches.length === 0) return undefined;
  const makers = reachOf(symbols, conclusion)
    .groups.flat()
    .filter((call) => isMaker(context, call) && call.type === first.type);
  const laws = [
    ...makers.map((call) => ({ conjecture: lawOfMaker(context, words, keyed, call), call })),
    ...searches.map((call) => ({ conjecture: lawOfSearch(context, keyed, headOf(call)), call })),
  ].map((law) => ({ ...law, describes: headName(law.call) }));
  if (!laws.every((law): law is typeof law & Guess => law.conjecture !== undefined)) return undefined;
  const kept = guessed([
    ...makers.flatMap((call) => keptBy(context, keyed, headOf(call))),
    ...ofWithKey(context, words, keyed),
  ]);
  const isComposite = made.length > 1;
  if (sides.length === 0) return { lemmas: [...kept, ...laws], isComposite };

  const { list, key, withKey, isOrdered, view, valid } = keyed;
  const [xs, ys, t] = [variable('xs', list.type), variable('ys', list.type), variable('t', first.type)];
  const agree = (k: Term, [a, b]: readonly Term[]): Term => equals(withKey(k, a), withKey(k, b));
  const [k, own] = [variable('k', key), new Namer(goal.variables).fresh('key', key)];
  const extensionality = conjecture(
    [isOrdered(xs), isOrdered(ys), forall([k], agree(k, [xs, ys]))],
    equals(xs, ys),
  );
  const ofSides = [
    ...sides.map((side) => conjecture(premises, isOrdered(side))),
    conjecture(premises, agree(own, sides)),
  ];
  if (!ofSides.every((each) => survivesNarrowing(context, each))) return undefined;
  return {
    lemmas: [
      ...kept,
      ...laws,
      ...guessed([
        conjecture(valid(t), isOrdered(apply(view, [t]))),
        ...ofHeads(keyed),
        extensionality,
        ...ofSides,
      ]),
    ],
    main: {
      lemma: extensionality,
      values: new Map([
        [xs, sides[0]],
        [ys, sides[1]],
      ]),
    },
    isComposite,
  };
}

function guessed(claims: readonly Conjecture[]): readonly Guess[] {
  return claims.map((each) => ({ conjecture: each }));
}

function isMaker(context: Context, call: Term): boolean {
  return (
    remakesTree(context, call) &&
    treesOf(context, call).every(({ type }) => type === call.type) &&
    !argsOf(call).some(({ type }) => isArrow(type))
  );
}

/** Whether a call looks for a key in a tree. */
function isSearch(context: Context, { key, view }: KeyedView, call: Term): boolean {
  const types = argsOf(call).map(({ type }) => type);
  return (
    isRecursiveCall(context, call) &&
    types.length === 2 &&
    types.includes(key) &&
    types.includes(uncurry(view.type).from[0]) &&
    !context.recursion.isRecursive(call.type)
  );
}

/** The listing of a tree's elements that the goal's invariants keep in order. One that the goal has goes first. */
function keyedViewOf(
  context: Context,
  words: Vocabulary,
  type: Type,
  premises: readonly Term[],
  conclusion: Term,
): KeyedView | undefined {
  const { symbols, recursion } = context;
  const invariants = invariantsOf(context, words, type).filter((each) =>
    premises.some((premise) => headOf(premise) === each),
  );
  const valid = (tree: Term): readonly Term[] => invariants.map((each) => apply(each, [tree]));
  const rank = (view: Term): number => (subterms(conclusion).has(view) ? 0 : reachedBy(symbols, view).length);
  for (const view of invariants.length > 0 ? words.views(type).toSorted((a, b) => rank(a) - rank(b)) : []) {
    const list = listType(symbols, uncurry(view.type).to) as ListType;
    const [x, y, t] = [variable('x', list.element), variable('y', list.element), variable('t', type)];
    const fields = recursion.isRecord(x.type) ? uncurry(symbols.constructors(x.type)[0].type).from : [x.type];
    for (const [index, key] of fields.entries()) {
      if (!symbols.sort(key)) continue;
      const keyIn = (element: Term): Term => keyOf(context, element, index);
      const order = lambda([x, y], compared('atMost', keyIn(x), keyIn(y)));
      const isOrdered = (whole: Term): Term => words.pairwise(order, whole);
      if (tested(context, valid(t), isOrdered(apply(view, [t]))) !== 'holds') continue;
      const head = defineWithKey(context, list.type, index);
      return { view, list, key, keyIn, valid, isOrdered, withKey: (k, whole) => apply(head, [k, whole]) };
    }
  }
  return undefined;
}

/** That a function keeps the invariants. */
function keptBy(context: Context, { valid }: KeyedView, maker: Term): readonly Conjecture[] {
  const namer = new Namer([]);
  const call = apply(
    maker,
    uncurry(maker.type).from.map((type) => namer.fresh(undefined, type)),
  );
  return valid(call)
    .map((claim) => conjecture(treesOf(context, call).flatMap(valid), claim))
    .filter((claim) => survivesNarrowing(context, claim));
}

/** That it goes through `++`, and that what it finds has the key and whatever holds of all the elements. */
function ofWithKey(
  { symbols }: Context,
  words: Vocabulary,
  { list, key, keyIn, withKey }: KeyedView,
): readonly Conjecture[] {
  const [xs, ys, k, x] = [
    variable('xs', list.type),
    variable('ys', list.type),
    variable('k', key),
    variable('x', list.element),
  ];
  const p = variable('p', arrow([list.element], BOOL));
  const found = lambda([x, ys], and([equals(keyIn(x), k), apply(p, [x])]));
  const branches = symbols.constructors(list.type).map((each) => (each === list.nil ? TRUE : found));
  return [
    conjecture([], equals(withKey(k, words.join(xs, ys)), words.join(withKey(k, xs), withKey(k, ys)))),
    conjecture([words.all(p, xs)], caseOf(withKey(k, xs), branches, BOOL)),
  ];
}

/**
 * What an ordered list has under any key, a lesser one than its first, and its first. They tell the solver at
 * which keys to compare two lists.
 */
function ofHeads({ list, key, keyIn, withKey, isOrdered }: KeyedView): readonly Conjecture[] {
  const [x, xs, k] = [variable('x', list.element), variable('xs', list.type), variable('k', key)];
  const [whole, rest] = [list.onto(x, xs), variable('rest', list.type)];
  const more = ifThenElse(equals(k, keyIn(x)), list.onto(x, rest), rest);
  return [
    conjecture([equals(withKey(k, xs), rest), isOrdered(whole)], equals(withKey(k, whole), more)),
    conjecture([isOrdered(whole), compared('less', k, keyIn(x))], equals(withKey(k, whole), list.nil)),
    conjecture([isOrdered(whole)], equals(equals(withKey(keyIn(x), whole), list.nil), FALSE)),
  ];
}
