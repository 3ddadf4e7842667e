/**
 * `a = Min A` says that `a` is in `A` and is at most each element, if `A` is finite and not empty. That can be proved
 * without regard to the order in which the elements are listed, so such an equation is stated thus. Likewise for `Max`.
 */
import { and, equals, exists, forall, ifThenElse, implies, not } from '../../../trusted/logic/formulas.ts';
import { Names } from '../../../trusted/logic/substitution.ts';
import { apply, argsOf, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { arrow, BOOL } from '../../../trusted/logic/types.ts';
import { isBuiltIn } from '../library/built-in.ts';
import type { Span } from '../syntax/source.ts';
import { called, type Caller, headEntity } from './calls.ts';
import { hasInvariant } from './invariant-types.ts';
import { multisetConstant } from './multisets.ts';

/** Of each constant, whether it gives the least element. */
const IS_LEAST: ReadonlyMap<string, boolean> = new Map([
  ['Main.Min', true],
  ['Main.Zeno.least', true],
  ['Main.Max', false],
  ['Main.Zeno.greatest', false],
]);

interface Range {
  readonly members: Term;
  /** That they are finitely many, and at least one. */
  readonly hasExtremum: Term;
}

/** The translation of an equation with an extremum on just one side. That of a plain list is better left to induction. */
export function asExtremum(caller: Caller, sides: readonly Term[], span: Span): Term | undefined {
  const nameOf = (side: Term): string => headEntity(caller.constants, side)?.name ?? '';
  const [extremum, other] = sides.filter((side) => IS_LEAST.has(nameOf(side)) && argsOf(side).length === 1);
  if (!extremum || other || hasInvariant(caller.constants.types, extremum.type)) return undefined;
  const value = sides[Number(sides[0] === extremum)];
  const x = new Names(sides).fresh('x', value.type);
  const range = rangeOf(caller, argsOf(extremum)[0], x, span);
  if (!range) return undefined;
  const ends = IS_LEAST.get(nameOf(extremum)) ? [value, x] : [x, value];
  const isWithin = called(caller, 'Main.less_eq', ends, BOOL, span);
  const isBound = forall([x], implies([apply(range.members, [x])], isWithin));
  return ifThenElse(
    range.hasExtremum,
    and([apply(range.members, [value]), isBound]),
    equals(sides[0], sides[1]),
  );
}

/** `elements` is a set that has no listing, or else the listing. One without variables is simply evaluated. */
function rangeOf(caller: Caller, elements: Term, x: Variable, span: Span): Range | undefined {
  const { constants } = caller;
  const sets = arrow([x.type], BOOL);
  if (elements.type === sets) {
    const isFinite = called(caller, 'Main.finite', [elements], BOOL, span);
    return { members: elements, hasExtremum: and([exists([x], apply(elements, [x])), isFinite]) };
  }
  const [entity, [whole]] = [headEntity(constants, elements), argsOf(elements)];
  if (!entity || !isBuiltIn(entity.span) || elements.variables.length === 0) return undefined;
  if (entity.label !== 'Zeno.elements' && entity.label !== 'inorder') return undefined;
  const members =
    entity.label === 'inorder'
      ? called(caller, 'Main.set', [elements], sets, span)
      : called(caller, multisetConstant(constants, 'set_mset'), [whole], sets, span);
  const [empty] = constants.constructorsOf(whole.type);
  return { members, hasExtremum: not(equals(whole, empty)) };
}
