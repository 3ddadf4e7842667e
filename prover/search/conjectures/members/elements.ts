/** Which elements a function's result has, and what a predicate says of the elements of its list. */
import { type Conjecture, conjecture } from '../../../trusted/logic/conjecture.ts';
import { and, equals, forall, implies, not, or } from '../../../trusted/logic/formulas.ts';
import { apply, headOf, type Term } from '../../../trusted/logic/terms.ts';
import { arrow, BOOL, type Type, uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { simplified } from '../../simplifier.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { isMembership, membership } from './membership.ts';
import { firstHolding, holds, type Walk } from './walks.ts';

/** `above a xs = (∀y ∈ set xs. a < y)` */
export function asQuantifier(
  context: Context,
  words: Vocabulary,
  { call, list, xs, y, at }: Walk,
): readonly Conjecture[] {
  const member = call.type === BOOL && membership(context, words, y, xs);
  if (!member || isMembership(context.symbols, headOf(call))) return [];
  const alone = at(list.onto(y, list.nil));
  return holds(context, and([at(list.nil), equals(at(list.onto(y, xs)), and([alone, call]))]))
    ? [conjecture([], equals(call, forall([y], implies([member], simplified(context, alone)))))]
    : [];
}

/** `filter p xs` is `xs` if all the elements pass, and empty if none does. */
export function idleLaws(
  context: Context,
  words: Vocabulary,
  { call, list, xs, y, at }: Walk,
): readonly Conjecture[] {
  const p = call.variables.find(({ type }) => type === arrow([y.type], BOOL));
  const member = p && call.type === xs.type && membership(context, words, y, xs);
  if (!member) return [];
  const [longer, test] = [at(list.onto(y, xs)), apply(p, [y])];
  return [test, not(test)].flatMap((condition) => {
    const keeps = holds(context, equals(longer, list.onto(y, call)), [condition]);
    const isIdle = keeps || holds(context, equals(longer, call), [condition]);
    return isIdle
      ? conjecture([forall([y], implies([member], condition))], equals(call, keeps ? xs : list.nil))
      : [];
  });
}

/** `x ∈ set (f a xs) ⟷ x = a ∨ x ∈ set xs`, or the like of `filter`, `map` or `take`. `walk` is the call's, if it has one. */
export function elementLaws(
  context: Context,
  words: Vocabulary,
  call: Term,
  walk: Walk | undefined,
): readonly Conjecture[] {
  return elementTypes(context, call.type).flatMap((type) => {
    const x = new Namer(walk ? [call, walk.y] : [call]).fresh('x', type);
    const has = (whole: Term): Term | undefined => membership(context, words, x, whole);
    const member = has(call);
    if (!member) return [];
    const inParts = call.variables.flatMap((v) => has(v) ?? []);
    const named = call.variables.flatMap((v) => (v.type === type ? equals(x, v) : []));
    const tests = call.variables.flatMap((v) => (v.type === arrow([type], BOOL) ? apply(v, [x]) : []));
    const sources = [inParts, [...named, ...inParts]].filter(({ length }) => length > 0).map(or);
    const removed = inParts.length > 0 && named.length > 0 ? [and([or(inParts), not(or(named))])] : [];
    const results = [...sources.slice(-1).map((each) => and([each, ...tests])), ...removed];
    const exact = firstHolding(
      context,
      results.map((each) => equals(member, each)),
    );
    if (exact.length > 0) return exact;
    const ofEach = walk ? elementwise(context, words, walk, (whole) => has(walk.at(whole)) as Term) : [];
    return ofEach.length > 0
      ? ofEach
      : firstHolding(
          context,
          sources.map((each) => implies([member], each)),
        );
  });
}

/** `x ∈ set (map f xs) ⟷ (∃y ∈ set xs. x = f y)`. `gives` says that the result for a list has the element. */
function elementwise(
  context: Context,
  words: Vocabulary,
  { list, xs, y }: Walk,
  gives: (whole: Term) => Term,
): readonly Conjecture[] {
  const member = membership(context, words, y, xs);
  const alone = gives(list.onto(y, list.nil));
  const clauses = and([not(gives(list.nil)), equals(gives(list.onto(y, xs)), or([alone, gives(xs)]))]);
  return member && holds(context, clauses)
    ? [
        conjecture(
          [],
          equals(gives(xs), not(forall([y], implies([member], not(simplified(context, alone)))))),
        ),
      ]
    : [];
}

/** The types of a recursive type's fields, and of the fields of its records. */
function elementTypes({ symbols, recursion }: Context, type: Type): readonly Type[] {
  const fields = (whole: Type): Type[] =>
    symbols.constructors(whole).flatMap((each) => uncurry(each.type).from);
  const own = recursion.isRecursive(type) ? fields(type).filter((field) => field !== type) : [];
  return [...new Set([...own, ...own.filter((field) => recursion.isRecord(field)).flatMap(fields)])];
}
