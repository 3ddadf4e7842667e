/** Lists, whatever a program calls them, and the prover's own `++` for a program that has none. */
import type { Symbols } from '../../../trusted/kernel/index.ts';
import { caseOf } from '../../../trusted/logic/formulas.ts';
import { apply, type Constant, lambda, type Term, variable } from '../../../trusted/logic/terms.ts';
import { arrow, isArrow, type Type, uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { wordFor } from '../../termination/sizes.ts';
import { Terminator } from '../../termination/terminator.ts';
import { invent } from '../invention.ts';

/** A datatype whose values are empty, or an element and a rest. */
export interface ListType {
  readonly type: Type;
  readonly element: Type;
  readonly nil: Term;
  readonly cons: Term;
  /** The last of the terms, with the others put before it. */
  readonly onto: (...terms: readonly Term[]) => Term;
}

export function listType(symbols: Symbols, type: Type): ListType | undefined {
  const constructors = symbols.datatype(type) ? symbols.constructors(type) : [];
  const [nil, cons] = [false, true].map((hasFields) =>
    constructors.find((each) => isArrow(each.type) === hasFields),
  );
  const [element, rest, further] = cons ? uncurry(cons.type).from : [];
  if (!nil || !cons || constructors.length > 2 || rest !== type || element === type || further)
    return undefined;
  return {
    type,
    element,
    nil,
    cons,
    onto: (...terms) => terms.reduceRight((tail, head) => apply(cons, [head, tail])),
  };
}

/** Whether a constant in a stored proof is the prover's `++`. Only its name is stored, and a program's names have a dot. */
export function isStoredAppend({ name }: Constant): boolean {
  return /^append[^.]*$/.test(name);
}

export function defineAppend(context: Context, type: Type): Constant {
  const { symbols } = context;
  const { element, nil, onto } = listType(symbols, type) as ListType;
  const [x, rest, xs, ys] = [
    variable('x', element),
    ...['rest', 'xs', 'ys'].map((name) => variable(name, type)),
  ];
  const signature = {
    name: `append${wordFor(type)}`,
    typeParams: type.variables,
    type: arrow([type, type], type),
  };
  const [append] = invent(symbols, new Terminator(context, () => false), [signature], ([head]) => {
    const branches = symbols
      .constructors(type)
      .map((each) => (each === nil ? ys : lambda([x, rest], onto(x, apply(head, [rest, ys])))));
    return [{ params: [xs, ys], body: caseOf(xs, branches, type) }];
  });
  return append;
}
