/** The premise that a value lies in the range of `choose` or `chooseEnum`. */
import { fit } from '../../../../trusted/logic/declarations.ts';
import {
  and,
  caseOf,
  comparison,
  ifThenElse,
  implies,
  letIn,
  operation,
  or,
} from '../../../../trusted/logic/formulas.ts';
import { Names } from '../../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  headName,
  lambda,
  literal,
  type Term,
  type Variable,
} from '../../../../trusted/logic/terms.ts';
import { BOOL, type Type } from '../../../../trusted/logic/types.ts';
import { Unsupported } from '../../../../trusted/statement.ts';
import type { HaskellTheory } from '../theory.ts';
import { CHAR, sortOf } from '../types.ts';
import { constructorOf } from '../unwrapping.ts';

/** The package `random` has no instance for `Natural`, so that `choose` would run one of the user's. */
export function chosen(range: Term, value: Term, theory: HaskellTheory): Term {
  if (sortOf(value.type)?.name === 'Numeric.Natural.Natural')
    throw new Unsupported('choose has no meaning at the type Natural; use elements');
  return between(range, value, theory);
}

/** `chooseEnum` goes by way of `Int`, where a larger number wraps around or crashes. */
export function enumerated(range: Term, value: Term, theory: HaskellTheory): Term {
  const fits = (n: bigint | undefined): boolean => n !== undefined && BigInt.asIntN(64, n) === n;
  const sort = sortOf(value.type);
  const bounds = constructorOf(range, theory) ? argsOf(range) : [range];
  if (sort && !fits(sort.range?.max) && !bounds.every((each) => each.kind === 'literal' && fits(each.value)))
    throw new Unsupported('chooseEnum has no meaning for bounds that may lie outside Int; use choose');
  return between(range, value, theory);
}

/**
 * A function onto the range, so that every draw fits and random tests are not wasted. A number outside the range is
 * taken as an offset from the first bound.
 */
export function intoRange(range: Term, contains: typeof chosen, type: Type, theory: HaskellTheory): Term {
  const names = new Names([range]);
  const [x, low, high] = ['x', 'low', 'high'].map((name) => names.fresh(name, type));
  // This throws where the range has no meaning.
  contains(range, x, theory);
  const onto = (first: Term, second: Term): Term => {
    const pair = apply(theory.types.constructorsOf(range.type)[0], [first, second]);
    const tried = type === BOOL || type === CHAR ? [x] : [x, apply(operation('add', type), [first, x])];
    return tried.reduceRight((other, each) => ifThenElse(between(pair, each, theory), each, other), first);
  };
  if (!constructorOf(range, theory))
    return lambda([x], caseOf(range, [lambda([low, high], onto(low, high))], type));
  const [first, second] = argsOf(range).map(bound);
  const named = (name: Variable, value: Term, use: (term: Term) => Term): Term =>
    value.kind === 'application' ? letIn(name, value, use(name)) : use(value);
  return lambda(
    [x],
    named(low, first, (one) => named(high, second, (other) => onto(one, other))),
  );
}

/** A bound such as `negate 2` as a literal. */
function bound(term: Term): Term {
  const args = argsOf(term).map(bound);
  const [first, second] = args.flatMap((arg) => (arg.kind === 'literal' ? [arg.value] : []));
  const sort = sortOf(term.type);
  if (!sort || args.some(({ kind }) => kind !== 'literal')) return term;
  if (headName(term) === 'subtract') return literal(fit(first - second, sort), term.type);
  return headName(term) === 'convert' ? literal(fit(first, sort), term.type) : term;
}

/** The bounds may come in either order. */
function between(range: Term, value: Term, theory: HaskellTheory): Term {
  const { type } = value;
  if (!sortOf(type) && type !== BOOL)
    throw new Unsupported(
      `the generator choose has no meaning at the type ${theory.printer.type(type, theory)}`,
    );
  const atMost = (low: Term, high: Term): Term =>
    type === BOOL ? implies([low], high) : apply(comparison('atMost', type), [low, high]);
  const within = (low: Term, high: Term): Term => and([atMost(low, value), atMost(value, high)]);
  const either = (one: Term, other: Term): Term => {
    if (one.kind !== 'literal' || other.kind !== 'literal')
      return or([within(one, other), within(other, one)]);
    return one.value <= other.value ? within(one, other) : within(other, one);
  };
  if (constructorOf(range, theory)) return either(bound(argsOf(range)[0]), bound(argsOf(range)[1]));
  const names = new Names([range, value]);
  const bounds = [names.fresh('low', type), names.fresh('high', type)];
  return caseOf(range, [lambda(bounds, either(bounds[0], bounds[1]))], BOOL);
}
