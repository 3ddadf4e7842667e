/** How the elements of a collection lie towards one another: a sorted list, a heap, a search tree. */
import { type Data, fieldsOf, Halt, keyOf, type Value } from '../../../evaluate/values.ts';
import type { Term } from '../../../trusted/logic/terms.ts';
import { BOOL, type Type, uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { ARRANGEMENTS } from '../../tuning.ts';
import { isUnary } from '../numbers/unary.ts';
import type { Reach } from './calls.ts';
import type { ContainerTypes } from './types.ts';

/** The index of each is the set of outcomes that it allows: 1 for less, 2 for equal, 4 for greater. */
const BY_OUTCOMES = [undefined, 'lt', undefined, 'le', 'gt', 'ne', 'ge', 'any'] as const;

export type Relation = Exclude<(typeof BY_OUTCOMES)[number], undefined>;

/** For each type that holds elements, how the element of each slot relates to all that is in its other field. */
export type Arrangement = ReadonlyMap<Type, readonly Relation[]>;

export function isRelation(word: string): word is Relation {
  return BY_OUTCOMES.some((relation) => relation === word);
}

/** `room` less the number of constructors in a value. Counting stops once that is negative. */
function roomAfter(value: Value, room: number): number {
  return typeof value === 'object' && room >= 0
    ? fieldsOf(value).reduce<number>((left, field) => roomAfter(field, left), room - 1)
    : room;
}

function lax(relation: Relation): Relation {
  return relation === 'lt' ? 'le' : relation === 'gt' ? 'ge' : relation;
}

/** The arrangements that a program's expressions are seen to make, or its predicates to ask for. */
export class Arrangements {
  readonly #context: Context;
  readonly #containers: ContainerTypes;
  readonly #found = new Map<Type, (readonly Relation[])[]>();
  readonly #observed = new Set<Term>();

  constructor(context: Context, containers: ContainerTypes) {
    this.#context = context;
    this.#containers = containers;
  }

  observe({ groups, terms }: Reach): void {
    const { symbols } = this.#context;
    const isHeld = ({ type }: Term): boolean => this.#containers.holds(type);
    const results = [...groups.flat(), ...terms].filter(
      (term) => isHeld(term) && symbols.headEntry(term)?.kind === 'function',
    );
    const predicates = groups.flat().filter(({ type, variables }) => type === BOOL && variables.length === 1);
    for (const source of [...predicates, ...results].slice(0, ARRANGEMENTS.sources)) {
      if (this.#observed.has(source)) continue;
      this.#context.effort.spend(ARRANGEMENTS.steps);
      this.#observed.add(source);
      const [premises, term] = source.type === BOOL ? [[source], source.variables[0]] : [[], source];
      for (const [type, relations] of isHeld(term) ? this.#seenIn(premises, term) : []) {
        // Where some slots allow equal elements, tests may just have missed them in the others.
        this.#note(type, relations);
        if (relations.includes('le') || relations.includes('ge')) this.#note(type, relations.map(lax));
      }
    }
  }

  /** The arrangements that a value of the type might have, made of those that were seen for it and its parts. */
  of(type: Type): readonly Arrangement[] {
    return this.#containers
      .under(type)
      .reduce<Arrangement[]>(
        (all, part) => [
          ...(this.#found.get(part) ?? []).flatMap((relations) =>
            all.map((rest): Arrangement => new Map([...rest, [part, relations]])),
          ),
          ...all,
        ],
        [new Map()],
      )
      .slice(0, -1)
      .slice(0, ARRANGEMENTS.combined);
  }

  /** The order of a list, if tests find it sorted. */
  sortedBy(premises: readonly Term[], list: Term): Arrangement | undefined {
    const [relation = 'ne'] = this.#seenIn(premises, list).get(list.type) ?? [];
    if (relation === 'ne') return undefined;
    this.#note(list.type, [lax(relation)]);
    return new Map([[list.type, [lax(relation)]]]);
  }

  /** The strictest arrangement that the values of a term have on all tests. */
  #seenIn(premises: readonly Term[], term: Term): Arrangement {
    const outcomes = new Map<Type, number[]>(
      this.#containers.under(term.type).map((type) => [type, this.#containers.slots(type).map(() => 0)]),
    );
    const trials = premises.length > 0 ? 2 * ARRANGEMENTS.trials : ARRANGEMENTS.trials;
    for (const [value] of this.#context.tester.observe(premises, [term], trials, ARRANGEMENTS.fuel))
      if (!(value instanceof Halt) && roomAfter(value, ARRANGEMENTS.valueSize) >= 0)
        this.#elementsOf(value, term.type, outcomes);
    const entries = [...outcomes].map(([type, sets]) => [type, sets.map((set) => BY_OUTCOMES[set])] as const);
    return new Map(
      entries.filter(
        (entry): entry is [Type, Relation[]] =>
          !entry[1].includes(undefined) && entry[1].some((relation) => relation !== 'any'),
      ),
    );
  }

  #note(type: Type, relations: readonly Relation[]): void {
    const known = this.#found.get(type) ?? [];
    if (!known.some((each) => each.join() === relations.join()))
      this.#found.set(type, [...known, relations].slice(0, ARRANGEMENTS.ofType));
  }

  /** The elements of a value. How those of each slot compare is added to `outcomes`. */
  #elementsOf(value: Value, type: Type, outcomes: ReadonlyMap<Type, number[]>): readonly Value[] {
    if (type === this.#containers.element) return [value];
    const [index, ...fields] = value as Data;
    const constructor = this.#context.symbols.constructors(type)[index];
    const { from } = uncurry(constructor.type);
    const inside = new Map(
      this.#containers.places(constructor).map((i) => [i, this.#elementsOf(fields[i], from[i], outcomes)]),
    );
    const sets = outcomes.get(type) as number[];
    for (const [i, slot] of this.#containers.slots(type).entries())
      for (const other of (slot.constructor === constructor && inside.get(slot.other)) || [])
        sets[i] |= this.#compare(fields[slot.element], other);
    return [...inside.values()].flat();
  }

  /** The outcome of comparing two elements, as a bit set. Different elements that have no order count as both less and greater. */
  #compare(a: Value, b: Value): number {
    const { symbols } = this.#context;
    const { element } = this.#containers;
    if (symbols.sort(element)) return a < b ? 1 : a > b ? 4 : 2;
    const [m, n] = [keyOf(a), keyOf(b)];
    return m === n ? 2 : !isUnary(symbols, element) ? 5 : m.length < n.length ? 1 : 4;
  }
}
