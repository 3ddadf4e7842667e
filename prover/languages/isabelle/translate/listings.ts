/** Sets that are written so that a list of their elements can be read off: `set xs`, `{a, b}`, `{1..n}`, `f ` A ∪ B`. */
import { and, conjuncts, conversion, not, operands, operation } from '../../../trusted/logic/formulas.ts';
import { Names } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  headOf,
  lambda,
  literal,
  type Term,
  type Variable,
} from '../../../trusted/logic/terms.ts';
import { INTEGER, type NamedType, namedType, type Type } from '../../../trusted/logic/types.ts';
import { isBuiltIn } from '../library/built-in.ts';
import type { Span } from '../syntax/source.ts';
import { called, type Caller, headEntity } from './calls.ts';
import { multisetConstant } from './multisets.ts';
import { NAT } from './types.ts';

export interface Listing {
  readonly list: Term;
  /** No element is repeated. */
  readonly isDistinct: boolean;
}

/** Of each kind of interval, whether it includes its lower and its upper bound. Without a lower one, it starts at 0. */
const INTERVALS: ReadonlyMap<string, readonly [lower: boolean | undefined, upper: boolean]> = new Map([
  ['Main.atLeastAtMost', [true, true]],
  ['Main.atLeastLessThan', [true, false]],
  ['Main.greaterThanAtMost', [false, true]],
  ['Main.greaterThanLessThan', [false, false]],
  ['Main.atMost', [undefined, true]],
  ['Main.lessThan', [undefined, false]],
]);

export const listOf = (element: Type): Type => namedType('Main.list', [element]);

const elementOf = (set: Term): Type => (set.type as NamedType).args[0];

const moved = (number: Term, by: 'add' | 'subtract'): Term =>
  apply(operation(by, number.type), [number, literal(1n, number.type)]);

export class Listings {
  readonly #caller: Caller;
  readonly #span: Span;

  constructor(caller: Caller, span: Span) {
    this.#caller = caller;
    this.#span = span;
  }

  /** Applies a function of `Main`. */
  call(label: string, args: readonly Term[], result: Type): Term {
    return called(this.#caller, `Main.${label}`, args, result, this.#span);
  }

  /**
   * The ends of a finite interval of numbers, as lists have them: `[m..<n]` for natural numbers, and `[i..j]` for
   * integers.
   */
  boundsOf(set: Term): readonly [Term, Term] | undefined {
    const [lower, upper] = INTERVALS.get(headEntity(this.#caller.constants, set)?.name ?? '') ?? [];
    const isNatural = elementOf(set) === NAT;
    if (upper === undefined || (!isNatural && (elementOf(set) !== INTEGER || lower === undefined)))
      return undefined;
    const [from, to] = lower === undefined ? [literal(0n, NAT), ...argsOf(set)] : argsOf(set);
    const end = upper === isNatural ? moved(to, isNatural ? 'add' : 'subtract') : to;
    return [lower === false ? moved(from, 'add') : from, end];
  }

  /** How many elements such an interval has. */
  widthOf([from, to]: readonly [Term, Term]): Term {
    const difference = apply(operation('subtract', to.type), [to, from]);
    return to.type === NAT ? difference : apply(conversion(INTEGER, NAT), [moved(difference, 'add')]);
  }

  of(set: Term): Listing | undefined {
    if (set.kind === 'lambda')
      return this.#ofComprehension(set, new Names([set]).fresh(set.hint, set.domain));
    const { constants } = this.#caller;
    const entity = headEntity(constants, set);
    const [args, type] = [argsOf(set), listOf(elementOf(set))];
    const [first, second] = args;
    const repeating = (list: Term | undefined): Listing | undefined => list && { list, isDistinct: false };
    if (!entity) return undefined;
    const bounds = this.boundsOf(set);
    if (bounds)
      return { list: this.call(elementOf(set) === NAT ? 'upt' : 'upto', bounds, type), isDistinct: true };
    if (isBuiltIn(entity.span) && /^set_(?:mset|tree)$/.test(entity.label)) {
      const elements =
        entity.label === 'set_mset'
          ? multisetConstant(constants, 'Zeno.elements')
          : entity.name.replace('tree.set_tree', 'inorder');
      return repeating(called(this.#caller, elements, args, type, this.#span));
    }
    switch (`${entity.name} ${args.length}`) {
      case 'Main.set 1':
        return repeating(first);
      case 'Main.Set.empty 0':
        return { list: this.call('Nil', [], type), isDistinct: true };
      case 'Main.insert 2': {
        const rest = this.of(second);
        return repeating(rest && this.call('Cons', [first, rest.list], type));
      }
      case 'Main.union 2': {
        const [left, right] = [this.of(first), this.of(second)];
        return repeating(left && right && this.call('append', [left.list, right.list], type));
      }
      case 'Main.image 2': {
        const range = this.of(second);
        return repeating(range && this.call('map', [first, range.list], type));
      }
      case 'Main.inter 2':
        return this.#filtered(this.of(first), second) ?? this.#filtered(this.of(second), first);
      case 'Main.minus_at_fun 2': {
        const x = new Names([set]).fresh('x', elementOf(set));
        return this.#filtered(this.of(first), lambda([x], not(apply(second, [x]))));
      }
      default:
        return undefined;
    }
  }

  #filtered(whole: Listing | undefined, test: Term): Listing | undefined {
    return whole && { ...whole, list: this.call('filter', [test, whole.list], whole.list.type) };
  }

  /** `{x. … ∧ x ∈ A ∧ …}` where `A` has a listing, or `{i. … ∧ i < n ∧ …}` among the natural numbers. */
  #ofComprehension(set: Term, x: Variable): Listing | undefined {
    const parts = conjuncts(apply(set, [x]));
    for (const part of parts) {
      const range = this.#rangeIn(part, x);
      const others = parts.filter((each) => each !== part);
      if (range) return others.length > 0 ? this.#filtered(range, lambda([x], and(others))) : range;
    }
    return undefined;
  }

  #rangeIn(condition: Term, x: Variable): Listing | undefined {
    const isFixed = (term: Term): boolean => !term.variables.includes(x);
    const [strict, weak] = [operands('less', condition), operands('atMost', condition)];
    const [below, bound] = strict ?? weak ?? [];
    if (below === x && x.type === NAT && isFixed(bound))
      return this.of(this.call(strict ? 'lessThan' : 'atMost', [bound], lambda([x], condition).type));
    const args = argsOf(condition);
    if (args.at(-1) !== x) return undefined;
    const set = apply(headOf(condition), args.slice(0, -1));
    return isFixed(set) && set.kind !== 'lambda' ? this.of(set) : undefined;
  }
}
