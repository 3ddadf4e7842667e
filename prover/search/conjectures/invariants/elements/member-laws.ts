/** What a function of lists has to do with the members of its list and of its result, singly and in pairs. */
import { type Conjecture, conjecture } from '../../../../trusted/logic/conjecture.ts';
import { and, equals, forall, implies, not, or, TRUE } from '../../../../trusted/logic/formulas.ts';
import {
  apply,
  argsOf,
  headOf,
  lambda,
  type Term,
  type Variable,
  variable,
} from '../../../../trusted/logic/terms.ts';
import { substitute, substitution } from '../../../../trusted/logic/substitution.ts';
import { BOOL, uncurry } from '../../../../trusted/logic/types.ts';
import { simplified } from '../../../simplifier.ts';
import { listType, type ListType } from '../../lists/list-type.ts';
import { variablesFor, type Walk } from './walk.ts';

/** `all p xs` holds of each member, and if it is false, some member shows that. */
export function ofAll({ context, words, xs }: Walk): readonly Conjecture[] {
  const { x, p } = variablesFor(context, xs.type);
  return [
    conjecture([words.all(p, xs), words.member(x, xs)], apply(p, [x])),
    conjecture([forall([x], implies([words.member(x, xs)], apply(p, [x])))], words.all(p, xs)),
  ];
}

/** `pairwise r xs` relates any two members one way or the other, and so does a weaker relation. */
export function ofPairwise({ context, words, xs }: Walk): readonly Conjecture[] {
  const { x, y, r } = variablesFor(context, xs.type);
  const [given, s] = [words.pairwise(r, xs), variable('s', r.type)];
  const related = or([equals(x, y), apply(r, [x, y]), apply(r, [y, x])]);
  return [
    conjecture([given, words.member(x, xs), words.member(y, xs)], related),
    conjecture([given, forall([x, y], implies([apply(r, [x, y])], apply(s, [x, y])))], words.pairwise(s, xs)),
  ];
}

/** A test of each or some element, or a search such as `lookup` or `filter`, said by `all`. */
export function ofSearch(walk: Walk): readonly Conjecture[] {
  const { context, words, call, xs, x, list } = walk;
  const { symbols, recursion } = context;
  if (words.isAll(call) || headOf(call) === headOf(words.member(x, xs)) || !symbols.datatype(call.type))
    return [];
  const [alone, empty] = [walk.alone(), simplified(context, walk.on(list.nil))];
  if (call.type === BOOL)
    return walk.first(equals(call, walk.each(alone)), equals(call, not(walk.each(not(alone)))));
  if (empty.variables.length > 0) return [];
  const others = recursion.isRecursive(call.type)
    ? []
    : symbols.constructors(call.type).filter((each) => each !== headOf(empty));
  const found = others.flatMap((constructor) => {
    const fields = uncurry(constructor.type).from.map((type, i) => variable(`v${i}`, type));
    const value = apply(constructor, fields);
    return walk.first(conjecture([equals(call, value)], not(walk.each(not(equals(alone, value))))));
  });
  const canFail = walk.first(not(equals(alone, empty))).length === 0;
  return [
    ...(canFail ? walk.first(conjecture([equals(call, empty)], walk.each(equals(alone, empty)))) : []),
    ...found,
  ];
}

/** A relation of two lists, such as `isPrefixOf`, between a list and a longer one. */
export function ofRelation(walk: Walk): readonly Conjecture[] {
  const { words, call, xs } = walk;
  const [first, second] = walk.argsOf(xs.type) as readonly Variable[];
  if (!second) return [];
  const ys = variable('ys', xs.type);
  const between = (left: Term, right: Term): Term =>
    substitute(call, substitution([first, second], [left, right]));
  return [xs, words.join(xs, ys), words.join(ys, xs)].flatMap((longer) => walk.first(between(xs, longer)));
}

/** The members of the list that it makes: just which they are, as for `filter`, or where they come from, as for `take`. */
export function ofResult(walk: Walk): readonly Conjecture[] {
  const { context, words, call, xs, list } = walk;
  const { y, z, p, ys } = variablesFor(context, call.type);
  const has = (some: Term): Term => words.member(y, some);
  const every = (some: Term): Term => words.all(p, some);
  const [lists, elements] = [walk.argsOf(call.type), walk.argsOf(y.type)];
  const union = or([...lists.map(has), ...elements.map((element) => equals(y, element))]);
  const isImage = not(walk.each(not(has(walk.alone()))));
  const others = lists.filter((each) => each !== xs);
  const conditions =
    call.type === xs.type
      ? [...others.flatMap((each) => [has(each), not(has(each))]), simplified(context, has(walk.alone(y)))]
      : [];
  const forms = [union, ...conditions.map((each) => and([has(xs), each])), isImage];
  const exact = walk.first(...forms.map((formula) => equals(has(call), formula)));
  const { onto, nil } = listType(context.symbols, call.type) as ListType;
  const head = conjecture([equals(call, onto(z, ys))], words.member(z, call));
  if (exact.length > 0) {
    const condition = conditions[forms.indexOf(argsOf(exact[0].conclusion)[1]) - 1];
    const empty = condition
      ? [conjecture([equals(call, nil)], words.all(lambda([y], not(condition)), xs))]
      : [];
    const parts = and([...lists.map(every), ...elements.map((element) => apply(p, [element]))]);
    return [
      head,
      ...exact,
      ...empty,
      ...walk.first(equals(every(call), parts), equals(every(call), walk.each(every(walk.alone())))),
    ];
  }
  // The last is for a table that has one entry changed or added.
  const sources = [
    ...lists.map(has),
    union,
    or([union, simplified(context, has(walk.on(list.nil))), isImage]),
  ];
  return [
    head,
    ...walk.first(...sources.map((source) => conjecture([has(call)], source))),
    ...(call.type === xs.type ? elements : []).flatMap((element) =>
      walk.first(conjecture([has(xs), not(equals(y, element))], has(call))),
    ),
  ];
}

/** It has nothing to do where it would have nothing to do with any one element. */
export function ofIdleness(walk: Walk): readonly Conjecture[] {
  return walk.first(conjecture([walk.each(walk.keeps(walk.x))], equals(walk.call, walk.xs)));
}

/** How it keeps any relation between each two elements. */
export function ofAnyOrder(walk: Walk): readonly Conjecture[] {
  const { context, words, call, xs, list } = walk;
  const { y, z, r } = variablesFor(context, call.type);
  const ordered = (whole: Term): Term => words.pairwise(r, whole);
  const [a, b] = ['a', 'b'].map((name) => variable(name, list.element));
  const by = (left: Term, right: Term): Term =>
    equals(ordered(call), words.pairwise(lambda([a, b], apply(r, [left, right])), xs));
  const [[left, rest], [right]] = [a, b].map((each) => argsOf(simplified(context, walk.alone(each))));
  const mapped =
    left?.type === y.type && rest === listType(context.symbols, call.type)?.nil ? [by(left, right)] : [];
  if (call.type !== xs.type) return walk.first(...mapped);
  const joined = walk.argsOf(xs.type).flatMap((other) => {
    const across = words.all(lambda([z], words.all(lambda([y], apply(r, [z, y])), other)), xs);
    return other === xs ? [] : equals(ordered(call), and([ordered(xs), ordered(other), across]));
  });
  const elements = walk.argsOf(y.type);
  const bothWays = (element: Term): Term[] => [apply(r, [element, y]), apply(r, [y, element])];
  const inserted = elements.map((each) =>
    conjecture([ordered(xs), words.all(lambda([y], and(bothWays(each))), xs)], ordered(call)),
  );
  // What `delete` leaves is related to what it has taken out.
  const deleted = elements.map((each) =>
    conjecture([ordered(xs), words.member(each, xs), words.member(y, call)], or(bothWays(each))),
  );
  return [
    ...walk.first(...mapped, ...joined, conjecture([ordered(xs)], ordered(call)), ...inserted, by(b, a)),
    ...walk.first(...deleted),
  ];
}

/**
 * How it keeps one relation, which it knows of: `insert` an order, or an update the distinctness of keys. `nub`
 * has nothing to do.
 */
export function ofOrder(walk: Walk, relation: Term): readonly Conjecture[] {
  const { words, call, xs, x } = walk;
  const ordered = (whole: Term): Term => words.pairwise(relation, whole);
  const premises = [[], ...walk.argsOf(x.type).map((element) => [not(words.member(element, xs))])];
  return walk.first(
    conjecture([ordered(xs)], equals(call, xs)),
    ...premises.map((more) => conjecture([ordered(xs), ...more], ordered(call))),
  );
}

/**
 * A search gives the same in a list that a function has made, if that changes no element that matters, or cuts the
 * list short.
 */
export function ofSearchAfter(walk: Walk, search: Walk): readonly Conjecture[] {
  const { context, call, list } = walk;
  const [result, empty] = [search.on(call), simplified(context, search.on(list.nil))];
  const agrees = (some: Term): Term => simplified(context, equals(search.on(walk.on(some)), search.on(some)));
  const unchanged = [agrees(list.nil), walk.each(agrees(list.onto(walk.x, list.nil)))].filter(
    (each) => each !== TRUE,
  );
  const same = equals(result, search.call);
  return walk.first(same, or([same, equals(result, empty)]), conjecture(unchanged, same));
}

/** A plain function that only asks whether a list is empty. */
export function ofEmptiness(walk: Walk): readonly Conjecture[] {
  return walk.first(equals(walk.call, equals(walk.xs, walk.list.nil)));
}
