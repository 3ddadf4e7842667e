/** The prover's own `length`, `total`, `member`, `pairwise`, `column` and `withKey`, for a program that has no such functions. */
import { operate } from '../../../arithmetic/terms.ts';
import { and, caseOf, equals, FALSE, ifThenElse, or, TRUE } from '../../../trusted/logic/formulas.ts';
import {
  apply,
  type Constant,
  lambda,
  literal,
  type Term,
  type Variable,
  variable,
} from '../../../trusted/logic/terms.ts';
import { arrow, BOOL, type Type, uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { wordFor } from '../../termination/sizes.ts';
import { Terminator } from '../../termination/terminator.ts';
import { invent } from '../invention.ts';
import { listType, type ListType } from './list-type.ts';

/** Whether a constant in a stored proof is one of these. Only its name is stored, and a program's names have a dot. */
export function isStoredMeasure({ name }: Constant): boolean {
  return /^(length|total|member|pairwise|column|withKey)[^.]*$/.test(name);
}

export function defineLength(context: Context, type: Type, number: Type): Constant {
  const step = (_x: Term, _rest: Term, result: Term): Term => operate('add', literal(1n, number), result);
  return defineFold(context, `length${wordFor(number)}`, [], type, literal(0n, number), step);
}

/** The sum of what a function gives for each element. */
export function defineTotal(context: Context, type: Type, number: Type): Constant {
  const f = variable('f', arrow([(listType(context.symbols, type) as ListType).element], number));
  const step = (x: Term, _rest: Term, result: Term): Term => operate('add', apply(f, [x]), result);
  return defineFold(context, `total${wordFor(number)}`, [f], type, literal(0n, number), step);
}

export function defineMember(context: Context, type: Type): Constant {
  const y = variable('y', (listType(context.symbols, type) as ListType).element);
  return defineFold(context, 'member', [y], type, FALSE, (x, _rest, result) => or([equals(y, x), result]));
}

export function definePairwise(
  context: Context,
  type: Type,
  all: (predicate: Term, whole: Term) => Term,
): Constant {
  const { element } = listType(context.symbols, type) as ListType;
  const r = variable('r', arrow([element, element], BOOL));
  const step = (x: Term, rest: Term, result: Term): Term => and([all(apply(r, [x]), rest), result]);
  return defineFold(context, 'pairwise', [r], type, TRUE, step);
}

/** From a list of tuples to the list, of the type `result`, of their fields at an index. */
export function defineColumn(context: Context, type: Type, index: number, result: Type): Constant {
  const { nil, onto } = listType(context.symbols, result) as ListType;
  return defineFold(context, `column${index}`, [], type, nil, (x, _rest, others) =>
    onto(keyOf(context, x, index), others),
  );
}

/** The elements of a list that have a given key: the field at an index, if they are records. */
export function defineWithKey(context: Context, type: Type, index: number): Constant {
  const { nil, onto, element } = listType(context.symbols, type) as ListType;
  const k = variable('k', keyOf(context, variable('x', element), index).type);
  return defineFold(context, `withKey${index}`, [k], type, nil, (x, _rest, others) =>
    ifThenElse(equals(k, keyOf(context, x, index)), onto(x, others), others),
  );
}

/** A record's field at an index. A number is its own key. */
export function keyOf({ symbols }: Context, element: Term, index: number): Term {
  if (symbols.sort(element.type)) return element;
  const fields = uncurry(symbols.constructors(element.type)[0].type).from.map((type, i) =>
    variable(`y${i}`, type),
  );
  return caseOf(element, [lambda(fields, fields[index])], fields[index].type);
}

/** A function of the parameters and a list. `step` has the first element, the rest, and the result for the rest. */
function defineFold(
  context: Context,
  stem: string,
  params: readonly Variable[],
  list: Type,
  base: Term,
  step: (x: Term, rest: Term, result: Term) => Term,
): Constant {
  const { symbols } = context;
  const { element, nil } = listType(symbols, list) as ListType;
  const [x, rest, xs] = [variable('x', element), variable('rest', list), variable('xs', list)];
  const type = arrow([...params.map((param) => param.type), list], base.type);
  const signature = { name: stem + wordFor(list), typeParams: type.variables, type };
  const [fold] = invent(symbols, new Terminator(context, () => false), [signature], ([head]) => {
    const further = lambda([x, rest], step(x, rest, apply(head, [...params, rest])));
    const branches = symbols.constructors(list).map((each) => (each === nil ? base : further));
    return [{ params: [...params, xs], body: caseOf(xs, branches, base.type) }];
  });
  return fold;
}
