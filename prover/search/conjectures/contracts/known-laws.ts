/** Laws of known forms, which many functions have. Each is read off the stuck calls of an open branch. */
import { type Conjecture, conjecture } from '../../../trusted/logic/conjecture.ts';
import { equals, forall, implies, or } from '../../../trusted/logic/formulas.ts';
import { Names } from '../../../trusted/logic/substitution.ts';
import { apply, argsOf, lambda, type Term } from '../../../trusted/logic/terms.ts';
import { arrow, BOOL, isArrow, uncurry } from '../../../trusted/logic/types.ts';
import { negation } from '../../conjecture.ts';
import type { Context } from '../../context.ts';
import { isOperation } from '../../predicates/atoms.ts';
import { ENode } from '../../smt/egraph.ts';
import { sequencingOf } from '../invariants/joined-runs.ts';

/** `every p t` implies `every q t`, if `p` implies `q`. */
export function monotonicity({ tester }: Context, { symbol, args, term }: ENode): readonly Conjecture[] {
  const index = args.findIndex(
    ({ term: { type } }) => uncurry(type).from.length === 1 && uncurry(type).to === BOOL,
  );
  if (term.type !== BOOL || index < 0) return [];
  const names = new Names();
  const params = args.map((arg, i) => names.fresh(i === index ? 'p' : 'xs', arg.term.type));
  const [p, q, x] = [
    params[index],
    names.fresh('q', params[index].type),
    names.fresh('x', uncurry(params[index].type).from[0]),
  ];
  const at = (predicate: Term): Term => apply(symbol, (params as Term[]).with(index, predicate));
  if (tester.test([at(p)], at(lambda([x], or([apply(p, [x]), apply(q, [x])])))) !== 'holds') return [];
  return [conjecture([at(p), forall([x], implies([apply(p, [x])], apply(q, [x])))], at(q))];
}

/** What a function's predicate says of the element that it has stopped at: `dropWhile p xs = y : ys ⟹ not (p y)`. */
export function testedFields(context: Context, node: ENode): readonly Conjecture[] {
  const { value } = node.root;
  if (!value || !node.args.some(({ term }) => isArrow(term.type))) return [];
  const names = new Names();
  const call = apply(
    node.symbol,
    node.args.map(({ term }) => names.fresh(isArrow(term.type) ? 'p' : 'xs', term.type)),
  );
  const fields = value.args.map(({ term }) => names.fresh('y', term.type));
  const premises = [equals(call, apply(value.symbol, fields))];
  const tests = argsOf(call).flatMap((p) =>
    fields.flatMap((field) => (p.type === arrow([field.type], BOOL) ? apply(p, [field]) : [])),
  );
  return tests
    .flatMap((each) => [each, negation(each)])
    .flatMap((each) => (context.tester.test(premises, each) === 'holds' ? conjecture(premises, each) : []));
}

/** The law of a loop over two joined lists. `node` is a call that waits for the joining. */
export function sequencing(context: Context, { blocker, symbol, args }: ENode): readonly Conjecture[] {
  const join =
    blocker &&
    [...blocker.root.members()].find(
      ({ term, expansion }) => isOperation(context.symbols, term) && !expansion,
    );
  const list = args.findIndex(({ root }) => root === join?.root);
  if (!join || list < 0) return [];
  const call = apply(symbol, args.map(({ term }) => term).with(list, join.term));
  const found = sequencingOf(context, call, list);
  return found ? [found.law] : [];
}
