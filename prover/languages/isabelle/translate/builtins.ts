/** The constants that `Main` declares and the logic provides, and those that are overloaded. */
import {
  AND,
  comparison,
  conversion,
  equals,
  exists,
  forall,
  IMPLIES,
  ifThenElse,
  NOT,
  operation,
  OR,
} from '../../../trusted/logic/formulas.ts';
import { apply, lambda, literal, type Term, variable } from '../../../trusted/logic/terms.ts';
import { BOOL, INTEGER, isArrow, type NamedType, type Type } from '../../../trusted/logic/types.ts';
import { classesOf } from '../library/foreign.ts';
import { NAT } from './types.ts';

type Builder = (type: Type) => Term;

const domainOf = (type: Type): Type => (type as NamedType).args[0];

/** A function of the first so many arguments of a type. */
function of(count: number, body: (...args: Term[]) => Term): Builder {
  return (type) => {
    const params = Array.from({ length: count }, (_, i) => {
      const [from, to] = (type as NamedType).args;
      type = to;
      return variable('xyz'[i], from);
    });
    return lambda(params, body(...params));
  };
}

const quantifier = (bind: typeof forall): Builder =>
  of(1, (range) => {
    const x = variable('y', domainOf(range.type));
    const whole = bind([x], apply(range, [x])) as Term & { readonly kind: 'application' };
    return apply(whole.head, [range]);
  });

const arithmetic =
  (name: Parameters<typeof operation>[0]): Builder =>
  (type) =>
    operation(name, domainOf(type));

export const PRIMITIVES: ReadonlyMap<string, Builder> = new Map<string, Builder>([
  ['Main.eq', of(2, equals)],
  ['Main.Not', (): Term => NOT],
  ['Main.conj', (): Term => AND],
  ['Main.disj', (): Term => OR],
  ['Main.implies', (): Term => IMPLIES],
  ['Main.imp', (): Term => IMPLIES],
  ['Main.All', quantifier(forall)],
  ['Main.all', quantifier(forall)],
  ['Main.Ex', quantifier(exists)],
  ['Main.If', of(3, ifThenElse)],
  ['Main.Collect', of(1, (predicate) => predicate)],
  ['Main.member', of(2, (x, set) => apply(set, [x]))],
  ['Main.Suc', of(1, (n) => apply(operation('add', NAT), [n, literal(1n, NAT)]))],
  ['Main.int', (): Term => conversion(NAT, INTEGER)],
  ['Main.nat', (): Term => conversion(INTEGER, NAT)],
  ['Main.euclidean_div', arithmetic('divide')],
  ['Main.euclidean_mod', arithmetic('modulo')],
]);

/** The overloaded constants that are the logic's own at `nat` and `int`. */
export const ON_NUMBERS: ReadonlyMap<string, Builder> = new Map<string, Builder>([
  ['Main.plus', arithmetic('add')],
  ['Main.minus', arithmetic('subtract')],
  ['Main.times', arithmetic('multiply')],
  ['Main.less', (type): Term => comparison('less', domainOf(type))],
  ['Main.less_eq', (type): Term => comparison('atMost', domainOf(type))],
  ['Main.zero', (type): Term => literal(0n, type)],
  ['Main.one', (type): Term => literal(1n, type)],
]);

/**
 * The overloaded constants, each of which has one type variable. At a type `t`, the method `m` means what our `Main`
 * defines as `m_at_t`. At a type variable it is unspecified.
 */
export const METHODS: ReadonlySet<string> = new Set([
  ...ON_NUMBERS.keys(),
  ...'uminus abs sgn divide modulo dvd gcd lcm coprime numeral of_nat size inf sup bot top Inf Sup'
    .split(' ')
    .map((name) => `Main.${name}`),
]);

/** The `t` of `m_at_t`. */
export function instanceName(type: Type): string {
  return isArrow(type)
    ? 'fun'
    : type === BOOL
      ? 'bool'
      : type === INTEGER
        ? 'int'
        : type.name.replace(/^Main\./, '');
}

/** The type classes that `nat` and `int` belong to. */
export const CLASSES: ReadonlyMap<Type, ReadonlySet<string>> = new Map([
  [NAT, classesOf('nat')],
  [INTEGER, classesOf('int')],
]);
