/** What the routine laws are read off: calls that go along one list, and tests of formulas. */
import type { FunctionEntry } from '../../../trusted/kernel/index.ts';
import { type Conjecture, conjecture } from '../../../trusted/logic/conjecture.ts';
import { substitute } from '../../../trusted/logic/substitution.ts';
import { argsOf, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { listType, type ListType } from '../lists/list-type.ts';
import { tested } from '../plausibility.ts';

/** A call that recurs on the list `xs` alone, with new variables for an element and for another list. */
export interface Walk {
  readonly call: Term;
  readonly list: ListType;
  readonly xs: Variable;
  readonly ys: Variable;
  readonly y: Variable;
  /** The call on another list. */
  readonly at: (whole: Term) => Term;
}

export function walkOf({ symbols, recursion }: Context, call: Term): Walk | undefined {
  const { constant, structural } = recursion.shape(symbols.headEntry(call) as FunctionEntry);
  const [xs, ...others] = argsOf(call).filter((_, i) => !constant[i]);
  const list = structural && xs && others.length === 0 && listType(symbols, xs.type);
  if (!list || xs.kind !== 'variable') return undefined;
  const namer = new Namer([call]);
  const at = (whole: Term): Term => substitute(call, new Map([[xs, whole]]));
  return { call, list, xs, ys: namer.fresh('ys', xs.type), y: namer.fresh('y', list.element), at };
}

export function holds(context: Context, formula: Term, premises: readonly Term[] = []): boolean {
  return tested(context, premises, formula) === 'holds';
}

/** The first of the formulas that passes tests, if one does. */
export function firstHolding(
  context: Context,
  formulas: readonly (Term | undefined)[],
): readonly Conjecture[] {
  const found = formulas.find((each) => each && holds(context, each));
  return found ? [conjecture([], found)] : [];
}
