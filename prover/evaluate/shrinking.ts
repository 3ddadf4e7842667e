/**
 * Shrinks a failing input, as QuickCheck does. A step simplifies one part, or several equal parts at once, or moves
 * two lists or numbers together. Shrinking ends when the property passes after every such step.
 */
import type { Type } from '../trusted/logic/types.ts';
import type { Inputs } from './inputs.ts';
import { keyOf, partsOf, type Value, withParts } from './values.ts';

export interface ShrinkTest {
  readonly fails: (values: readonly Value[]) => boolean;
  /** Asked once before each trial. */
  readonly stop: () => boolean;
}

/** An occurrence of a value in the input. */
interface Part {
  readonly type: Type;
  readonly value: Value;
  readonly parts: readonly Part[];
}

/** New values for some parts, none of which lies in another. */
type Change = ReadonlyMap<Part, Value>;

/** Changes that belong together. After one succeeds, the same move is made again on the new input. */
type Move = () => Iterable<Change>;

/** A lexicographic measure that every step lowers. `rank` adds up the sizes of numbers and the indices of constructors. */
type Weight = readonly [constructors: number, rank: bigint];

/** Pairs are formed among so many lists or numbers. */
const MOST_PAIRED = 12;

/** The tables among `values` must be fixed. Gives `values` itself if nothing smaller fails. */
export function shrink(
  inputs: Inputs,
  types: readonly Type[],
  values: readonly Value[],
  { fails, stop }: ShrinkTest,
): readonly Value[] {
  let input = new Input(inputs, types, values);
  // The moves are made in a circle, so that a success does not send the search back over all that has failed.
  for (let at = 0, idle = 0; idle < input.moves.length;) {
    const before = input;
    for (const change of input.moves[at % input.moves.length]()) {
      const changed = input.changed(change);
      if (!input.outweighs(changed)) continue;
      if (stop()) return input.values;
      if (!fails(changed)) continue;
      input = new Input(inputs, types, changed);
      break;
    }
    if (input === before) [at, idle] = [(at + 1) % input.moves.length, idle + 1];
    else idle = 0;
  }
  return input.values;
}

class Input {
  readonly values: readonly Value[];
  readonly moves: readonly Move[];
  readonly #inputs: Inputs;
  readonly #roots: readonly Part[];
  readonly #weight: Weight;

  constructor(inputs: Inputs, types: readonly Type[], values: readonly Value[]) {
    const part = (type: Type, value: Value): Part => {
      const inner = inputs.partTypes(type, value);
      return { type, value, parts: partsOf(value).map((each, i) => part(inner[i], each)) };
    };
    this.values = values;
    this.#inputs = inputs;
    this.#roots = values.map((value, i) => part(inputs.concrete(types[i]), value));
    this.#weight = this.#weigh(values);
    const all = [...this.#roots];
    for (const each of all) all.push(...each.parts);
    this.moves = [
      ...all.map(
        (each): Move =>
          () =>
            this.#replacements([each]),
      ),
      (): Iterable<Change> => this.#equalParts(all),
      (): Iterable<Change> => samePositions(all),
      (): Iterable<Change> => this.#numbersInStep(all),
    ];
  }

  changed(change: Change): readonly Value[] {
    const rebuilt = (part: Part): Value => {
      const replacement = change.get(part);
      if (replacement !== undefined) return replacement;
      const parts = part.parts.map(rebuilt);
      return parts.every((value, i) => value === part.parts[i].value)
        ? part.value
        : withParts(part.value, parts);
    };
    return this.#roots.map(rebuilt);
  }

  outweighs(values: readonly Value[]): boolean {
    const [[size, rank], [ownSize, ownRank]] = [this.#weigh(values), this.#weight];
    return size < ownSize || (size === ownSize && rank < ownRank);
  }

  #weigh(values: readonly Value[]): Weight {
    let [size, rank] = [0, 0n];
    const visit = (type: Type, value: Value): void => {
      if (typeof value === 'bigint') {
        const gap = this.#gap(type, value);
        rank += gap > 0n ? 2n * gap - 1n : -2n * gap;
        return;
      }
      if (value === true) rank++;
      if (typeof value === 'object' && value[0] > 0) rank += BigInt(value[0]);
      const types = this.#inputs.partTypes(type, value);
      size += typeof value === 'function' ? types.length : Math.min(types.length, 1);
      partsOf(value).forEach((part, i) => visit(types[i], part));
    };
    values.forEach((value, i) => visit(this.#roots[i].type, value));
    return [size, rank];
  }

  #gap(type: Type, number: bigint): bigint {
    return number - (this.#inputs.simplest(type) as bigint);
  }

  /** Gives all of these equal parts one simpler value: something inside them, or a change at their root. */
  *#replacements(equal: readonly Part[]): Generator<Change> {
    const [first] = equal;
    const inner: Part[] = [];
    for (let level = nearest(first), depth = 1; level.length > 0; level = level.flatMap(nearest), depth++)
      if ((depth & (depth - 1)) === 0) inner.unshift(...level);
    const [simplest, ...others] = this.#inputs.shrink(first.type, first.value);
    for (const value of [simplest, ...inner.map((part) => part.value), ...others])
      if (value !== undefined) yield new Map(equal.map((part) => [part, value]));
  }

  *#equalParts(all: readonly Part[]): Generator<Change> {
    for (const ofType of groups(all, ({ type }) => type))
      for (const equal of groups(ofType, ({ value }) => keyOf(value))) yield* this.#replacements(equal);
  }

  /** Moves two numbers, or all, towards their origin by one distance, which keeps their sum or difference. */
  *#numbersInStep(all: readonly Part[]): Generator<Change> {
    const gap = ({ type, value }: Part): bigint => this.#gap(type, value as bigint);
    const numbers = all.filter((part) => typeof part.value === 'bigint' && gap(part) !== 0n);
    for (const some of together(numbers)) {
      const least = some
        .map((part) => (gap(part) < 0n ? -gap(part) : gap(part)))
        .reduce((a, b) => (a < b ? a : b));
      for (let step = least; step > 0n; step /= 2n)
        yield new Map(some.map((part) => [part, (part.value as bigint) + (gap(part) < 0n ? step : -step)]));
    }
  }
}

/** The outermost parts of the same type inside a part, whatever other types lie between. */
function nearest({ type, parts }: Part): readonly Part[] {
  const search = (part: Part): readonly Part[] => (part.type === type ? [part] : part.parts.flatMap(search));
  return parts.flatMap(search);
}

/** Drops the same position from several lists. A unary number is a list too, and loses a cell for any position. */
function* samePositions(all: readonly Part[]): Generator<Change> {
  const tail = (cell: Part): Part | undefined => cell.parts.findLast(({ type }) => type === cell.type);
  const tails = new Set(all.map(tail));
  const lists = all.flatMap((first) => {
    const cells: Part[] = [];
    if (!tails.has(first)) for (let cell = first; tail(cell); cell = tail(cell) as Part) cells.push(cell);
    return cells.length > 0 ? [cells] : [];
  });
  for (const some of together(lists)) {
    for (let i = 0; some.some((cells) => i < cells.length); i++) {
      const dropped = some.flatMap((cells) => cells.at(cells[0].parts.length === 1 ? 0 : i) ?? []);
      if (dropped.length > 1) yield new Map(dropped.map((cell) => [cell, (tail(cell) as Part).value]));
    }
  }
}

/** All the items, and then the pairs among the first few. */
function together<Item>(items: readonly Item[]): readonly (readonly Item[])[] {
  const few = items.slice(0, MOST_PAIRED);
  const pairs = few.flatMap((first, i) => few.slice(i + 1).map((second) => [first, second]));
  return items.length > 2 ? [items, ...pairs] : pairs;
}

/** The groups of two or more parts with the same key. */
function groups(parts: readonly Part[], key: (part: Part) => unknown): readonly (readonly Part[])[] {
  const found = new Map<unknown, Part[]>();
  for (const part of parts) {
    const name = key(part);
    if (!found.get(name)?.push(part)) found.set(name, [part]);
  }
  return [...found.values()].filter((group) => group.length > 1);
}
