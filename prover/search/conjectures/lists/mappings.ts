/**
 * Laws of functions that apply another to each element of a list, as `map` and `mapM` do. They carry what an induction
 * hypothesis says of that other function over to the whole list.
 */
import { type Conjecture, conjecture } from '../../../trusted/logic/conjecture.ts';
import { caseOf, equals, FALSE, TRUE } from '../../../trusted/logic/formulas.ts';
import { apply, lambda, type Term } from '../../../trusted/logic/terms.ts';
import { arrow, BOOL, isArrow, uncurry } from '../../../trusted/logic/types.ts';
import { negation } from '../../conjecture.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import type { ENode } from '../../smt/egraph.ts';
import { patternsOf, successOf } from '../environments/syntax.ts';
import { survivesNarrowing } from '../plausibility.ts';
import { listType } from './list-type.ts';
import type { Vocabulary } from './vocabulary.ts';

/**
 * For two calls that differ only in what a function among their arguments is given: `f = g ⟹ mapM f xs = mapM g
 * xs`. The solver then compares those at any argument.
 */
export function congruence(a: ENode, b: ENode): readonly Conjecture[] {
  if (a.symbol !== b.symbol || a.root === b.root || a.term.type === BOOL) return [];
  const [index, other] = [...a.args.keys()].filter((i) => a.args[i].root !== b.args[i].root);
  if (index === undefined || other !== undefined || !isArrow(a.args[index].term.type)) return [];
  if (a.args[index].symbol !== b.args[index].symbol) return [];
  const namer = new Namer([]);
  const params: readonly Term[] = a.args.map(({ term }) => namer.fresh(undefined, term.type));
  const g = namer.fresh('g', params[index].type);
  const [left, right] = [params, params.with(index, g)].map((args) => apply(a.symbol, args));
  return [conjecture([equals(params[index], g), negation(equals(left, right))], FALSE)];
}

/** For a function such as `mapM` that may fail: it fails only at some element, and each result is that of an element. */
export function fallibleMapping(context: Context, words: Vocabulary, head: Term): readonly Conjecture[] {
  const { symbols } = context;
  const namer = new Namer([]);
  const { from, to } = uncurry(head.type);
  const list = from.length === 2 && isArrow(from[0]) ? listType(symbols, from[1]) : undefined;
  const success = list && successOf(context, to, namer);
  const results = success && listType(symbols, success.variables[0].type);
  if (!list || !success || !results) return [];
  const [f, xs, x] = [
    namer.fresh('f', from[0]),
    namer.fresh('xs', list.type),
    namer.fresh('x', list.element),
  ];
  const outcome = uncurry(f.type).from[0] === x.type ? apply(f, [x]) : undefined;
  if (outcome?.type.name !== to.name) return [];

  const p = namer.fresh('p', arrow([results.element], BOOL));
  const patterns = patternsOf(context, outcome.type, namer);
  const isSuccess = (_: Term, i: number): boolean =>
    i === patterns.findLastIndex(({ variables }) => variables.length === 1);
  const ofEach = (claim: (result: Term) => Term, ifFailed: Term): Term => {
    const branches = patterns.map((each, i) =>
      lambda(each.variables, isSuccess(each, i) ? claim(each.variables[0]) : ifFailed),
    );
    return words.all(lambda([x], caseOf(outcome, branches, BOOL)), xs);
  };
  if (patterns.find(isSuccess)?.variables[0].type !== results.element) return [];
  const call = apply(head, [f, xs]);
  const failure = patternsOf(context, to, namer).find((each, i) => !isSuccess(each, i)) as Term;
  return [
    conjecture([equals(call, failure)], negation(ofEach(() => TRUE, FALSE))),
    conjecture(
      [equals(call, success), ofEach((y) => apply(p, [y]), TRUE)],
      words.all(p, success.variables[0]),
    ),
  ].filter((law) => survivesNarrowing(context, law));
}
