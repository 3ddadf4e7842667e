/**
 * Solves a condition for some unknowns. Each starts as a hole, and is refined where lazy evaluation asks for it.
 * A hole that is compared with a value is either that value or not, which is exact for lists, sets and tables.
 */
import type { Symbols } from '../../trusted/kernel/index.ts';
import { BOOL, type Type, uncurry } from '../../trusted/logic/types.ts';
import { type Delayed, Demand, Hole, remaining } from '../runtime.ts';
import { keyOf, type Value } from '../values.ts';
import type { ActiveDomain } from './active-domain.ts';
import { incompleteness, step } from './incompleteness.ts';

const MOST_REFINEMENTS = 160;
/** So many small values are tried for a hole that is calculated with, and for one that the condition leaves open. */
const [MANY, FEW] = [10, 3];

/** Hands each solution to `accept`, smallest first, until that returns true. */
export function refine(
  symbols: Symbols,
  domain: ActiveDomain,
  types: readonly Type[],
  condition: (values: readonly Delayed[]) => boolean,
  accept: (values: readonly Value[]) => boolean,
): boolean {
  const own = new Map<Hole, Type>();
  const holeOf = (type: Type, excluded: readonly string[] = []): Hole => {
    const hole = new Hole(excluded);
    own.set(hole, type);
    return hole;
  };

  function choices(hole: Hole, need: Demand['need'] | undefined): readonly Delayed[] {
    const type = own.get(hole) as Type;
    if (type === BOOL) return [false, true];
    if (typeof need === 'object') return [need.other, holeOf(type, [...hole.excluded, keyOf(need.other)])];
    const shapes = symbols.datatype(type) ? symbols.constructors(type).map((c) => uncurry(c.type).from) : [];
    if (shapes.length > 0 && (need === 'root' || shapes.every((fields) => fields.length === 0)))
      return shapes.map(
        (fields, index) => [index, ...fields.map((field) => holeOf(field))] as unknown as Value,
      );
    incompleteness.partial = true;
    return domain
      .of(type, (need ? MANY : FEW) + hole.excluded.length)
      .filter((value) => !hole.excluded.includes(keyOf(value)));
  }

  const queue: (readonly Delayed[])[] = [types.map((type) => holeOf(type))];
  for (const values of queue) {
    step();
    const { depth } = remaining;
    let demand: Demand | undefined;
    try {
      if (!condition(values)) continue;
    } catch (thrown) {
      if (!(thrown instanceof Demand && own.has(thrown.hole))) throw thrown;
      [demand, remaining.depth] = [thrown, depth];
    }
    const hole = demand?.hole ?? firstHole(values);
    if (!hole && accept(values as readonly Value[])) return true;
    if (hole && queue.length >= MOST_REFINEMENTS) incompleteness.partial = true;
    else if (hole)
      for (const choice of choices(hole, demand?.need))
        queue.push(values.map((v) => filled(v, hole, choice)));
  }
  return false;
}

function firstHole(values: readonly unknown[]): Hole | undefined {
  for (const value of values) {
    const hole = Array.isArray(value) ? firstHole(value) : value;
    if (hole instanceof Hole) return hole;
  }
  return undefined;
}

function filled(value: Delayed, hole: Hole, choice: Delayed): Delayed {
  if (value === hole) return choice;
  return Array.isArray(value)
    ? (value.map((field: Delayed) => filled(field, hole, choice)) as unknown as Value)
    : value;
}
