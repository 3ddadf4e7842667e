/** Observers: functions that the prover defines to speak of a container's elements. `count x xs`, `all p xs` and `ordered xs`. */
import { operate } from '../../../arithmetic/terms.ts';
import type { Symbols } from '../../../trusted/kernel/index.ts';
import type { FunctionDefinition } from '../../../trusted/logic/declarations.ts';
import { and, caseOf, comparison, equals, FALSE, ifThenElse, TRUE } from '../../../trusted/logic/formulas.ts';
import { Names } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  type Constant,
  headOf,
  lambda,
  literal,
  type Term,
  variable,
} from '../../../trusted/logic/terms.ts';
import { arrow, BOOL, type Type, uncurry } from '../../../trusted/logic/types.ts';
import { SIZE, wordFor } from '../../termination/sizes.ts';
import type { Terminator } from '../../termination/terminator.ts';
import { invent } from '../invention.ts';
import { isUnary } from '../numbers/unary.ts';
import { type Arrangement, isRelation, type Relation } from './arrangements.ts';
import type { ContainerTypes } from './types.ts';

export const [NONE, ONE] = [literal(0n, SIZE), literal(1n, SIZE)];

export function total(counts: readonly Term[]): Term {
  return counts.length === 0 ? NONE : counts.reduce((a, b) => operate('add', a, b));
}

export function isPositive(count: Term): Term {
  return apply(comparison('less', SIZE), [NONE, count]);
}

export type Kind = 'count' | 'all' | 'ordered';

/** Which observer a constant in a stored proof is, if any. Only its name is stored, and a program's names have a dot. */
export function storedObserverKind({ name }: Constant): Kind | undefined {
  return /^(count|all|ordered)[^.]*$/.exec(name)?.[1] as Kind | undefined;
}

export class Observers {
  readonly containers: ContainerTypes;
  readonly #symbols: Symbols;
  readonly #terminator: Terminator;
  /** By their kinds, their words and their types. */
  readonly #constants = new Map<string, Constant>();
  readonly #kinds = new Map<Term, Kind>();

  constructor(symbols: Symbols, containers: ContainerTypes, terminator: Terminator) {
    this.#symbols = symbols;
    this.containers = containers;
    this.#terminator = terminator;
  }

  /** Whether the elements are numbers, built in or unary. */
  get ranked(): boolean {
    const { element } = this.containers;
    return this.#symbols.sort(element) !== undefined || isUnary(this.#symbols, element);
  }

  /** Which observer a term is a call of, if any. */
  kindOf(term: Term): Kind | undefined {
    return this.#kinds.get(headOf(term));
  }

  /** The number by which an element is compared. */
  rank(x: Term): Term {
    return this.#symbols.sort(x.type) ? x : this.#terminator.sizes.natural(x);
  }

  /** How often `x` is in a collection. Here and below, an element counts as a collection of itself. */
  count(x: Term, whole: Term): Term {
    if (whole.type === x.type) return ifThenElse(equals(x, whole), ONE, NONE);
    const head = this.#observer('count', [variable('x', x.type)], whole.type, SIZE, (fields, [y]) =>
      total([...fields.values()].map((field) => this.count(y, field))),
    );
    return apply(head, [x, whole]);
  }

  all(predicate: Term, whole: Term): Term {
    if (whole.type === this.containers.element) return apply(predicate, [whole]);
    const head = this.#observer('all', [variable('p', predicate.type)], whole.type, BOOL, (fields, [p]) =>
      and([...fields.values()].map((field) => this.all(p, field))),
    );
    return apply(head, [predicate, whole]);
  }

  /** That each element of the first stands in the relation to each of the second. */
  related(relation: Relation, first: Term, second: Term): Term {
    const names = new Names([first, second]);
    const [x, y] = ['x', 'y'].map((name) => names.fresh(name, this.containers.element));
    return this.all(lambda([x], this.all(lambda([y], this.#compared(relation, x, y)), second)), first);
  }

  ordered(arrangement: Arrangement, whole: Term): Term {
    const { containers } = this;
    if (!containers.under(whole.type).some((type) => arrangement.has(type))) return TRUE;
    const words = (type: Type): readonly string[] =>
      containers
        .under(type)
        .flatMap((part) => arrangement.get(part) ?? containers.slots(part).map((): Relation => 'any'));
    const head = this.#observer(
      'ordered',
      [],
      whole.type,
      BOOL,
      (fields, _, constructor) => {
        const type = uncurry(constructor.type).to;
        const own = containers.slots(type).flatMap((slot, i) => {
          const relation = arrangement.get(type)?.[i] ?? 'any';
          if (slot.constructor !== constructor || relation === 'any') return [];
          return [this.related(relation, fields.get(slot.element) as Term, fields.get(slot.other) as Term)];
        });
        const inner = [...fields.values()].map((field) => this.ordered(arrangement, field));
        return and([...own, ...inner.filter((each) => each !== TRUE)]);
      },
      (type) => `_${words(type).join('_')}`,
    );
    return apply(head, [whole]);
  }

  /** Defines an observer that a stored proof mentions, if it is one for these elements. */
  restore(observer: Constant): void {
    const { containers } = this;
    const args = uncurry(observer.type).from.map((type, i) => variable(`x${i}`, type));
    const whole = args[args.length - 1];
    const kind = storedObserverKind(observer);
    if (!containers.holds(whole.type)) return;
    if (kind === 'count' && args[0].type === containers.element) this.count(args[0], whole);
    if (kind === 'all' && args[0].type === arrow([containers.element], BOOL)) this.all(args[0], whole);
    if (kind !== 'ordered') return;
    const words = observer.name.split('_').filter(isRelation);
    const parts = containers.under(whole.type);
    if (words.length !== parts.flatMap((type) => containers.slots(type)).length) return;
    const entries = parts.map((type) => [type, words.splice(0, containers.slots(type).length)] as const);
    this.ordered(new Map(entries.filter(([, relations]) => relations.some((each) => each !== 'any'))), whole);
  }

  #compared(relation: Relation, x: Term, y: Term): Term {
    if (relation === 'any') return TRUE;
    if (relation === 'ne') return equals(equals(x, y), FALSE);
    const [a, b] = (relation === 'lt' || relation === 'le' ? [x, y] : [y, x]).map((each) => this.rank(each));
    return apply(comparison(relation === 'lt' || relation === 'gt' ? 'less' : 'atMost', a.type), [a, b]);
  }

  /** The observer of a type, defined together with those of the types that it recurs through. `suffix` tells those of one kind apart. */
  #observer(
    kind: Kind,
    params: FunctionDefinition['params'],
    type: Type,
    result: Type,
    branch: (fields: ReadonlyMap<number, Term>, params: readonly Term[], constructor: Constant) => Term,
    suffix: (type: Type) => string = () => '',
  ): Constant {
    const { containers } = this;
    const keyOf = (part: Type): string => `${kind}${suffix(part)} ${part.id}`;
    const known = this.#constants.get(keyOf(type));
    if (known) return known;
    const cycle = containers.cycleOf(type);
    const signatures = cycle.map((part) => ({
      name: kind + wordFor(part) + suffix(part),
      typeParams: part.variables,
      type: arrow([...params.map((param) => param.type), part], result),
    }));
    const heads = invent(this.#symbols, this.#terminator, signatures, (named) => {
      // The bodies call the observers of the cycle, and so look them up.
      for (const [i, part] of cycle.entries()) this.#constants.set(keyOf(part), named[i]);
      return cycle.map((part) => {
        const whole = variable('xs', part);
        const branches = this.#symbols.constructors(part).map((constructor) => {
          const names = new Names([whole, ...params]);
          const fields = uncurry(constructor.type).from.map((field) =>
            names.fresh(containers.holds(field) ? 'ys' : 'y', field),
          );
          const held = new Map(containers.places(constructor).map((place) => [place, fields[place]]));
          return lambda(fields, branch(held, params, constructor));
        });
        return { params: [...params, whole], body: caseOf(whole, branches, result) };
      });
    });
    for (const head of heads) this.#kinds.set(head, kind);
    return heads[cycle.indexOf(type)];
  }
}
