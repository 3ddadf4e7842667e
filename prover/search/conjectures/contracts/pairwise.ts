/**
 * A predicate of lists that relates each element to all later ones, however it is written: sorted, free of duplicates,
 * disjoint. What it asks of two elements is read off the lists of two.
 */
import { conjecture } from '../../../trusted/logic/conjecture.ts';
import { and, COMPARISONS, equals, FALSE, not, operands, TRUE } from '../../../trusted/logic/formulas.ts';
import { substitute } from '../../../trusted/logic/substitution.ts';
import { apply, lambda, type Term, variable, type Variable } from '../../../trusted/logic/terms.ts';
import { BOOL, isArrow, uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { isOperation } from '../../predicates/atoms.ts';
import { Simplifier, unlessDiverging } from '../../simplifier.ts';
import { EGraph, ENode } from '../../smt/egraph.ts';
import { Terminator } from '../../termination/terminator.ts';
import { Observers } from '../containers/observers.ts';
import { ContainerTypes } from '../containers/types.ts';
import { tested } from '../plausibility.ts';
import { Abstraction } from './abstraction.ts';
import { compared } from './atoms.ts';
import type { Guess } from './contracts.ts';

/** The laws of the first such predicate that a branch applies to a list. If that list is joined, there is one for that too. */
export function pairwise(context: Context, graph: EGraph, list: ENode): readonly Guess[] {
  const { symbols } = context;
  const { type } = list.term;
  const constructors = symbols.datatype(type) ? symbols.constructors(type) : [];
  const [nil, cons] = [false, true].map((hasFields) =>
    constructors.find((each) => isArrow(each.type) === hasFields),
  );
  const [element, rest, further] = cons ? uncurry(cons.type).from : [];
  if (!nil || !cons || constructors.length > 2 || rest !== type || element === type || further) return [];
  const [x, y, xs, ys] = [
    variable('x', element),
    variable('y', element),
    variable('xs', type),
    variable('ys', type),
  ];
  const onto = (...terms: readonly Term[]): Term =>
    terms.reduceRight((tail, head) => apply(cons, [head, tail]));
  const holds = (formula: Term): boolean => tested(context, [], formula) === 'holds';
  const all = (v: Variable, formula: Term, whole: Term): Term =>
    new Observers(
      symbols,
      new ContainerTypes(symbols, element, []),
      new Terminator(context, () => false),
    ).all(lambda([v], formula), whole);
  const isPredicate = (term: Term): boolean =>
    term.type === BOOL &&
    term.variables.length === 1 &&
    term.variables[0] === xs &&
    (operands('=', term)?.includes(xs) ?? true);
  const features = new Abstraction(context, graph, new Map([[list.root, xs]])).features(new Set());
  for (const term of features.map((each) => each.term).filter(isPredicate)) {
    const of = (whole: Term): Term => substitute(term, new Map([[xs, whole]]));
    if (!holds(of(nil)) || holds(equals(of(onto(x, xs)), and([of(onto(x, nil)), term])))) continue;
    const simplifier = new Simplifier(context, []);
    const [alone, pair] = [onto(x, nil), onto(x, y, nil)].map(
      (each) => unlessDiverging(() => simplifier.normalise(of(each)).term) ?? FALSE,
    );
    const orders = symbols.sort(element)
      ? COMPARISONS.flatMap((name) => [compared(name, x, y), compared(name, y, x)])
      : [];
    const related = [not(equals(x, y)), ...orders].find((each) => holds(equals(each, pair))) ?? pair;
    const first = equals(
      of(onto(x, xs)),
      and([alone, all(y, related, xs), term].filter((each) => each !== TRUE)),
    );
    if (related === FALSE || !holds(first)) continue;

    const joined = (right: Term): Term => of(apply(list.symbol, [xs, right]));
    const splits = isOperation(symbols, list.term)
      ? [
          equals(joined(onto(y, ys)), and([term, all(x, related, xs), of(onto(y, ys))])),
          equals(joined(ys), and([term, of(ys), all(x, all(y, related, ys), xs)])),
        ]
      : [];
    const split = splits.find(holds);
    const entry = symbols.headEntry(term);
    const describes = entry?.kind === 'function' && entry.group.length === 0 ? entry.name : undefined;
    const basic = [first, ...(describes ? [of(nil)] : [])].map((each) => ({
      conjecture: conjecture([], each),
      describes,
    }));
    return [...basic, ...(split ? [{ conjecture: conjecture([], split) }] : [])];
  }
  return [];
}
