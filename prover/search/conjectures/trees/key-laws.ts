/** What a function of search trees does under one key, found by tests as a small decision tree. */
import { type Conjecture, conjecture } from '../../../trusted/logic/conjecture.ts';
import { caseOf, equals, ifThenElse } from '../../../trusted/logic/formulas.ts';
import { apply, argsOf, headOf, lambda, type Term } from '../../../trusted/logic/terms.ts';
import { type Type, uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { CONTRACTS, TESTING } from '../../tuning.ts';
import { compared } from '../contracts/atoms.ts';
import type { ListType } from '../lists/list-type.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { firstSurviving } from '../plausibility.ts';
import { treesOf } from './tree-words.ts';

/** A listing of the elements of a tree, in the order of their keys. */
export interface KeyedView {
  readonly view: Term;
  readonly list: ListType;
  readonly key: Type;
  readonly keyIn: (element: Term) => Term;
  /** The invariants of a tree that keep the listing in order. */
  readonly valid: (tree: Term) => readonly Term[];
  readonly isOrdered: (list: Term) => Term;
  /** The elements of a list that have the key. */
  readonly withKey: (key: Term, list: Term) => Term;
}

/** `withKey k (items (delete j t)) = (if k = j then [] else withKey k (items t))` */
export function lawOfMaker(
  context: Context,
  words: Vocabulary,
  keyed: KeyedView,
  general: Term,
): Conjecture | undefined {
  const { view, list, key, withKey, valid } = keyed;
  const namer = new Namer([]);
  const call = apply(
    headOf(general),
    argsOf(general).map(({ type }) => namer.fresh(undefined, type)),
  );
  const k = namer.fresh('k', key);
  const [trees, under] = [treesOf(context, call), (tree: Term): Term => withKey(k, apply(view, [tree]))];
  const [old, elements] = [trees.map(under), builtFrom(context, list.element, call.variables)];
  const results = [
    list.nil,
    ...old,
    ...elements.flatMap((x) => [list.nil, ...old].map((rest) => list.onto(x, rest))),
    ...(old.length === 2 ? [words.join(old[0], old[1]), words.join(old[1], old[0])] : []),
  ];
  const keys = call.variables.flatMap((v) =>
    v.type === key ? v : v.type === list.element ? keyed.keyIn(v) : [],
  );
  const tests = [
    ...keys.flatMap((j) => [equals(k, j), compared('less', k, j), compared('less', j, k)]),
    ...old.map((each) => equals(each, list.nil)),
  ];
  const premises = trees.flatMap(valid);
  const result = decisionTree(context, premises, under(call), results, tests);
  const claims = result ? [[], premises].map((some) => conjecture(some, equals(under(call), result))) : [];
  return firstSurviving(context, claims)[0];
}

/** `find k t = (case withKey k (items t) of [] -> Nothing; (_, v) : _ -> Just v)` */
export function lawOfSearch(
  context: Context,
  { view, list, key, withKey, valid }: KeyedView,
  search: Term,
): Conjecture | undefined {
  const { symbols, recursion } = context;
  const namer = new Namer([]);
  const call = apply(
    search,
    uncurry(search.type).from.map((type) => namer.fresh(undefined, type)),
  );
  const [k, t] = [true, false].map(
    (isKey) => call.variables.find(({ type }) => (type === key) === isKey) as Term,
  );
  const [x, rest] = [namer.fresh('x', list.element), namer.fresh('rest', list.type)];
  const fields = recursion.isRecord(x.type)
    ? uncurry(symbols.constructors(x.type)[0].type).from.map((type) => namer.fresh(undefined, type))
    : undefined;
  const outcome = (absent: Term, present: Term): Term => {
    const first = lambda([x, rest], fields ? caseOf(x, [lambda(fields, present)], call.type) : present);
    const branches = symbols.constructors(list.type).map((each) => (each === list.nil ? absent : first));
    return caseOf(withKey(k, apply(view, [t])), branches, call.type);
  };
  const outcomes = builtFrom(context, call.type, []).flatMap((absent) =>
    builtFrom(context, call.type, fields ?? [x]).map((present) => outcome(absent, present)),
  );
  return firstSurviving(
    context,
    outcomes.map((each) => conjecture(valid(t), equals(call, each))),
  )[0];
}

/** The values of a type that are one of the parts, or a constructor on some of them, in their order. */
function builtFrom({ symbols }: Context, type: Type, parts: readonly Term[]): readonly Term[] {
  const fill = (head: Term, unused: readonly Term[]): readonly Term[] => {
    const [field] = uncurry(head.type).from;
    if (!field) return [head];
    return unused.flatMap((part, i) =>
      part.type === field ? fill(apply(head, [part]), unused.slice(i + 1)) : [],
    );
  };
  const constructors = symbols.datatype(type) ? symbols.constructors(type) : [];
  return [
    ...parts.filter((part) => part.type === type),
    ...constructors.flatMap((each) => fill(each, parts)),
  ];
}

/** The shallowest choice among the results, by at most two of the tests in turn, that equals the target on all test inputs. */
function decisionTree(
  { tester, effort }: Context,
  premises: readonly Term[],
  target: Term,
  results: readonly Term[],
  tests: readonly Term[],
): Term | undefined {
  const columns = [...results.map((each) => equals(target, each)), ...tests];
  const all = tester.observe(premises, columns, 2 * CONTRACTS.trials, TESTING.fuel);
  effort.spend(TESTING.steps + ((all.length * columns.length) >> 4));
  const fitted = (rows: typeof all, depth: number): Term | undefined => {
    const result = results.find((_, i) => rows.every((row) => row[i] === true));
    if (result || depth === 0) return result;
    for (const [i, test] of tests.entries()) {
      const parts = [true, false].map((truth) => rows.filter((row) => row[results.length + i] === truth));
      const [yes, no] = parts.map((part) =>
        part.length > 0 && part.length < rows.length ? fitted(part, depth - 1) : undefined,
      );
      if (yes && no) return ifThenElse(test, yes, no);
    }
    return undefined;
  };
  return all.length > 0 ? (fitted(all, 1) ?? fitted(all, 2)) : undefined;
}
