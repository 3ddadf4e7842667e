/** Finds a lexicographic order under which every recursive call descends. */
import { components } from '../../trusted/components.ts';
import type { Term } from '../../trusted/logic/terms.ts';
import type { Call } from '../recursion.ts';
import { number } from './sizes.ts';

export type Relation = 'less' | 'atMost' | 'unknown';

/** How the callee's measure after a call compares with the caller's before it. Each is a term in its parameters. */
export type Compare = (call: Call, before: Term, after: Term) => Relation;

/** A measure for each function of the group. */
export type Level = readonly Term[];

const MOST_CHOICES = 5_000;

/**
 * Built greedily: take a measure for each function that no remaining call increases and some call decreases, and
 * set those calls aside. Calls that lie on no cycle are ordered by numbering the functions.
 */
export function lexicographicOrder(
  candidates: readonly (readonly Term[])[],
  calls: readonly Call[],
  compare: Compare,
): readonly Level[] | undefined {
  const levels: Level[] = [];
  for (let remaining = calls; remaining.length > 0;) {
    const open = remaining;
    const callees = (caller: number): number[] =>
      open.filter((c) => c.caller === caller).map((c) => c.callee);
    const cycles = components(candidates.keys(), callees);
    const rank = (member: number): number => cycles.findIndex((cycle) => cycle.includes(member));
    remaining = open.filter(({ caller, callee }) => rank(caller) === rank(callee));
    const level =
      remaining.length < open.length
        ? candidates.map((_, i) => number(rank(i)))
        : chooseLevel(candidates, open, compare);
    if (!level) return undefined;
    levels.push(level);
    if (remaining.length === open.length) {
      remaining = open.filter((call) => compare(call, level[call.caller], level[call.callee]) !== 'less');
    }
  }
  return levels;
}

/** Chooses a measure for each function by backtracking. A constant stands for no measure. */
function chooseLevel(
  candidates: readonly (readonly Term[])[],
  calls: readonly Call[],
  compare: Compare,
): Level | undefined {
  let budget = MOST_CHOICES;
  function extend(level: Level, decreases: boolean): Level | undefined {
    const next = level.length;
    if (next === candidates.length) return decreases ? level : undefined;
    const settled = calls.filter(({ caller, callee }) => Math.max(caller, callee) === next);
    for (const measure of [...candidates[next], number(0)]) {
      if (budget-- < 0) return undefined;
      const longer = [...level, measure];
      const relation = (call: Call): Relation => compare(call, longer[call.caller], longer[call.callee]);
      if (settled.some((call) => relation(call) === 'unknown')) continue;
      const complete = extend(longer, decreases || settled.some((call) => relation(call) === 'less'));
      if (complete) return complete;
    }
    return undefined;
  }
  return extend([], false);
}
