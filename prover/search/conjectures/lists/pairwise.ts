/**
 * A predicate of lists that relates each element to all later ones, however it is written: sorted, free of duplicates,
 * disjoint. What it asks of two elements is read off the lists of two.
 */
import { conjecture } from '../../../trusted/logic/conjecture.ts';
import { and, COMPARISONS, equals, FALSE, not, operands, TRUE } from '../../../trusted/logic/formulas.ts';
import { substitute } from '../../../trusted/logic/substitution.ts';
import {
  argsOf,
  lambda,
  subterms,
  type Term,
  variable,
  type Variable,
} from '../../../trusted/logic/terms.ts';
import { BOOL } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { replaceIn } from '../../occurrences.ts';
import { simplified } from '../../simplifier.ts';
import { EGraph, ENode } from '../../smt/egraph.ts';
import { Abstraction } from '../contracts/abstraction.ts';
import { compared } from '../contracts/atoms.ts';
import type { Guess } from '../contracts/contracts.ts';
import { tested } from '../plausibility.ts';
import { listType, type ListType } from './list-type.ts';
import type { Vocabulary } from './vocabulary.ts';

/** The first such predicate that a branch applies to a list, with its laws for a first element and for two joined lists. */
export function pairwise(
  context: Context,
  words: Vocabulary,
  graph: EGraph,
  list: ENode,
  isNew: (predicate: Term) => boolean,
): { readonly predicate: Term; readonly laws: readonly Guess[] } | undefined {
  const { symbols } = context;
  const { type } = list.term;
  const { element, nil, onto } = listType(symbols, type) as ListType;
  const [x, y, xs, ys] = [
    variable('x', element),
    variable('y', element),
    variable('xs', type),
    variable('ys', type),
  ];
  const holds = (formula: Term): boolean => tested(context, [], formula) === 'holds';
  const all = (v: Variable, formula: Term, whole: Term): Term => words.all(lambda([v], formula), whole);
  // The laws of `sorted (map fst xs)` are those of `sorted`, and are found at the list that it is given.
  const isOfImage = (term: Term): boolean =>
    [...subterms(term)].some(
      (part) =>
        listType(symbols, part.type) &&
        argsOf(part).every((arg) => arg === xs || !arg.variables.includes(xs)) &&
        argsOf(part).includes(xs) &&
        !replaceIn([term], part, variable('image', part.type))[0].variables.includes(xs),
    );
  const isPredicate = (term: Term): boolean =>
    term.type === BOOL &&
    term.variables.length === 1 &&
    term.variables[0] === xs &&
    (operands('=', term)?.includes(xs) ?? true) &&
    !isOfImage(term);
  const features = new Abstraction(context, graph, new Map([[list.root, xs]])).features(new Set());
  for (const term of features
    .map((each) => each.term)
    .filter(isPredicate)
    .filter(isNew)) {
    const of = (whole: Term): Term => substitute(term, new Map([[xs, whole]]));
    if (!holds(of(nil)) || holds(equals(of(onto(x, xs)), and([of(onto(x, nil)), term])))) continue;
    const [alone, pair] = [onto(x, nil), onto(x, y, nil)].map((each) => simplified(context, of(each)));
    const orders = symbols.sort(element)
      ? COMPARISONS.flatMap((name) => [compared(name, x, y), compared(name, y, x)])
      : [];
    const related = [not(equals(x, y)), ...orders].find((each) => holds(equals(each, pair))) ?? pair;
    const first = equals(
      of(onto(x, xs)),
      and([alone, all(y, related, xs), term].filter((each) => each !== TRUE)),
    );
    if (related === FALSE || !holds(first)) continue;

    const joined = (right: Term): Term => of(words.join(xs, right));
    const isOpen = list.symbol === words.append(type) && !list.args[1].root.value;
    const splits = words.append(type)
      ? [
          equals(joined(onto(y, ys)), and([term, all(x, related, xs), of(onto(y, ys))])),
          equals(joined(ys), and([term, of(ys), all(x, all(y, related, ys), xs)])),
        ]
      : [];
    const split = (isOpen ? splits.toReversed() : splits).find(holds);
    const entry = symbols.headEntry(term);
    const describes = entry?.kind === 'function' && entry.group.length === 0 ? entry.name : undefined;
    const basic = [first, ...(describes ? [of(nil)] : [])].map((each) => ({
      conjecture: conjecture([], each),
      describes,
    }));
    return { predicate: term, laws: [...basic, ...(split ? [{ conjecture: conjecture([], split) }] : [])] };
  }
  return undefined;
}
