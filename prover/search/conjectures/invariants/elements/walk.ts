/** A function that goes down a list, applied to variables, and the words in which its laws are put. */
import type { FunctionEntry } from '../../../../trusted/kernel/index.ts';
import { type Conjecture, conjecture } from '../../../../trusted/logic/conjecture.ts';
import { equals } from '../../../../trusted/logic/formulas.ts';
import { substitute } from '../../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  headOf,
  lambda,
  type Term,
  type Variable,
  variable,
} from '../../../../trusted/logic/terms.ts';
import { arrow, BOOL, isArrow, type Type } from '../../../../trusted/logic/types.ts';
import { isRecursiveCall } from '../../../blockers.ts';
import type { Context } from '../../../context.ts';
import { simplified } from '../../../simplifier.ts';
import { listType, type ListType } from '../../lists/list-type.ts';
import type { Vocabulary } from '../../lists/vocabulary.ts';
import { survivesCollisions } from './collisions.ts';

export class Walk {
  readonly context: Context;
  readonly words: Vocabulary;
  readonly call: Term;
  readonly xs: Variable;
  readonly list: ListType;
  /** An element of `xs`. */
  readonly x: Variable;

  constructor(context: Context, words: Vocabulary, call: Term, xs: Variable) {
    this.context = context;
    this.words = words;
    this.call = call;
    this.xs = xs;
    this.list = listType(context.symbols, xs.type) as ListType;
    this.x = variable('x', this.list.element);
  }

  /** The call with another list. */
  on(some: Term): Term {
    return substitute(this.call, new Map([[this.xs, some]]));
  }

  /** The call on a list of one element. */
  alone(element: Term = this.x): Term {
    return this.on(this.list.onto(element, this.list.nil));
  }

  /** That it leaves a list of this one element as it is. */
  keeps(element: Term): Term {
    return simplified(this.context, equals(this.alone(element), this.list.onto(element, this.list.nil)));
  }

  /** That a formula about `x` holds of each element of `xs`. */
  each(formula: Term): Term {
    return this.words.all(lambda([this.x], simplified(this.context, formula)), this.xs);
  }

  /** The arguments of a type. */
  argsOf(type: Type): readonly Term[] {
    return argsOf(this.call).filter((arg) => arg.type === type);
  }

  /** The first of some claims that survives testing, if any. */
  first(...claims: readonly (Conjecture | Term)[]): readonly Conjecture[] {
    const all = claims.map((each) => ('premises' in each ? each : conjecture([], each)));
    return [all.find((each) => survivesCollisions(this.context, each)) ?? []].flat();
  }
}

/** Which argument of a call is the list that its function goes down, if any. */
export function walkedIn(context: Context, call: Term): number | undefined {
  const { symbols, recursion } = context;
  if (!isRecursiveCall(context, call)) return undefined;
  const { matched, inspected } = recursion.shape(symbols.headEntry(call) as FunctionEntry);
  const index = argsOf(call).findIndex(
    ({ type }, i) => (matched[i] || i === inspected) && listType(symbols, type),
  );
  return index < 0 ? undefined : index;
}

/** The walk of a call's function. Those of walks that are to be composed have different `stems` for their variables. */
export function walkOf(context: Context, words: Vocabulary, call: Term, stem = ''): Walk | undefined {
  const index = walkedIn(context, call);
  if (index === undefined) return undefined;
  const args = argsOf(call).map(({ type }, i) =>
    variable(i === index ? 'xs' : `${isArrow(type) ? 'f' : 'a'}${stem}${i}`, type),
  );
  return new Walk(context, words, apply(headOf(call), args), args[index]);
}

/** Elements of a list type, a predicate and a relation of those, and lists. */
export function variablesFor(
  { symbols }: Context,
  type: Type,
): Record<'x' | 'y' | 'z' | 'p' | 'r' | 'xs' | 'ys', Variable> {
  const { element } = listType(symbols, type) as ListType;
  const [x, y, z] = ['x', 'y', 'z'].map((name) => variable(name, element));
  const [p, r] = [variable('p', arrow([element], BOOL)), variable('r', arrow([element, element], BOOL))];
  return { x, y, z, p, r, xs: variable('xs', type), ys: variable('ys', type) };
}
