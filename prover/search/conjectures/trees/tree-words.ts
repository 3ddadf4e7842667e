/** What a goal can say of the values of one recursive type: its invariants, and claims about all its elements. */
import type { FunctionEntry } from '../../../trusted/kernel/index.ts';
import { caseOf, TRUE } from '../../../trusted/logic/formulas.ts';
import { apply, argsOf, lambda, type Term, variable } from '../../../trusted/logic/terms.ts';
import { arrow, BOOL, type Type, uncurry } from '../../../trusted/logic/types.ts';
import { isRecursiveCall } from '../../blockers.ts';
import type { Context } from '../../context.ts';
import { reachedBy } from '../../predicates/atoms.ts';
import { listType } from '../lists/list-type.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { valueOf } from '../numbers/comparisons.ts';
import { isUnary } from '../numbers/unary.ts';
import { tested } from '../plausibility.ts';

/** One way to speak of the elements of a tree. */
export interface Elements {
  readonly type: Type;
  readonly all: (predicate: Term, tree: Term) => Term;
  /** The program's function that lists them, if it is by that. */
  readonly view?: Term;
}

/** The predicates of one tree that look into it. */
export function invariantsOf(context: Context, words: Vocabulary, type: Type): readonly Term[] {
  return words.functions(arrow([type], BOOL)).filter((each) => recursOn(context, each, type));
}

/**
 * By the program's own flattening or its own `all`, or else, where a predicate compares them with a key, by an
 * `all` that the prover defines.
 */
export function elementsOf(context: Context, words: Vocabulary, type: Type): Elements | undefined {
  const { symbols, recursion } = context;
  const list = listType(symbols, type);
  if (list) return { type: list.element, all: (p, whole) => words.all(p, whole) };
  const fields = symbols.constructors(type).flatMap((constructor) => uncurry(constructor.type).from);
  const types = [...new Set(fields)].filter((each) => each !== type && !recursion.partsOf(each).has(type));
  // One that only maps or filters another says less.
  const reachOf = (view: Term): number => reachedBy(symbols, view).length;
  const [view] = words
    .views(type)
    .filter((each) => recursOn(context, each, type))
    .sort((a, b) => reachOf(a) - reachOf(b));
  if (view) {
    const { element } = listType(symbols, uncurry(view.type).to) ?? {};
    return { type: element as Type, view, all: (p, tree) => words.all(p, apply(view, [tree])) };
  }
  for (const element of types) {
    const [p, tree] = [variable('p', arrow([element], BOOL)), variable('t', type)];
    const always = lambda([variable('x', element)], TRUE);
    const own = words
      .functions(arrow([p.type, type], BOOL))
      .find((each) => tested(context, [], apply(each, [always, tree])) === 'holds');
    if (own) return { type: element, all: (predicate, whole) => apply(own, [predicate, whole]) };
  }
  const isKeyOf = (call: Term, key: Type): boolean =>
    call.type === BOOL &&
    treesOf(context, call)[0]?.type.name === type.name &&
    argsOf(call).some(
      ({ type: given }) => given === key || (given.kind === 'named' && given.args.includes(key)),
    );
  const element = types.find((each) => words.reach.groups.flat().some((call) => isKeyOf(call, each)));
  return element && { type: element, all: (p, tree) => words.all(p, tree) };
}

/** The numbers by which an element might be ordered: itself, or its fields. */
export function keysOf(context: Context, element: Term): readonly Term[] {
  const { symbols, recursion } = context;
  if (symbols.sort(element.type)) return [element];
  if (isUnary(symbols, element.type)) return [valueOf(context, element)];
  if (!recursion.isRecord(element.type)) return [];
  const { from } = uncurry(symbols.constructors(element.type)[0].type);
  const fields = from.map((type, i) => variable(`#${i}`, type));
  return fields
    .filter(({ type }) => symbols.sort(type))
    .map((field) => caseOf(element, [lambda(fields, field)], field.type));
}

function recursOn(context: Context, f: Term, type: Type): boolean {
  return reachedBy(context.symbols, f).some(
    (each) =>
      isRecursiveCall(context, each) && uncurry(each.type).from.some(({ name }) => name === type.name),
  );
}

/** Whether a term is a recursive call whose result holds trees like one that it is given. */
export function remakesTree(context: Context, call: Term): boolean {
  return (
    isRecursiveCall(context, call) &&
    treesOf(context, call).some(({ type }) => context.recursion.partsOf(call.type).has(type))
  );
}

/** The arguments of a call that are recursive values, but no lists or unary numbers. */
export function treesOf({ symbols, recursion }: Context, call: Term): readonly Term[] {
  return argsOf(call).filter(
    ({ type }) => recursion.isRecursive(type) && !listType(symbols, type) && !isUnary(symbols, type),
  );
}

/** Whether a call is of a predicate that gives each subtree a bound from its parent, as `within lo hi t` does. */
export function passesBounds(context: Context, call: Term): boolean {
  const [tree] = treesOf(context, call);
  if (call.type !== BOOL || !tree || !isRecursiveCall(context, call)) return false;
  const { calls, constant } = context.recursion.shape(context.symbols.headEntry(call) as FunctionEntry);
  const isBound = (i: number): boolean =>
    argsOf(call)[i] !== tree &&
    !constant[i] &&
    calls.every(
      ({ patterns, args }) =>
        args[i] === patterns[i] || !patterns[i].variables.some((v) => args[i]?.variables.includes(v)),
    );
  return constant.some((_, i) => isBound(i));
}

/** Whether a call lists the elements of a tree before an accumulator. */
export function flattens(context: Context, call: Term): boolean {
  const [tree] = treesOf(context, call);
  const { element } = listType(context.symbols, call.type) ?? {};
  const fields = tree
    ? context.symbols.constructors(tree.type).flatMap(({ type }) => uncurry(type).from)
    : [];
  return (
    !!element &&
    (fields.includes(element) || fields.includes(call.type)) &&
    argsOf(call).length === 2 &&
    argsOf(call).some(({ type }) => type === call.type)
  );
}
