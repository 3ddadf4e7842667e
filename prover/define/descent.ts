/** Finds the structural measures under which every recursive call descends. */
import { components } from '../graphs/components.ts';
import { type FunctionEntry, isPart, type Measure, type Symbols } from '../kernel/index.ts';
import { lambda, literal, type Term } from '../logic/terms.ts';
import { INTEGER } from '../logic/types.ts';
import type { Call } from '../search/recursion.ts';

const MOST_CHOICES = 20_000;

/**
 * A lexicographic order, built greedily: take a parameter of each function that no remaining call increases and
 * some call decreases, and set those calls aside. Calls that lie on no cycle are ordered by numbering the functions.
 */
export function structuralMeasures(
  symbols: Symbols,
  group: readonly FunctionEntry[],
  calls: readonly Call[],
): readonly Measure[] | undefined {
  const levels: (readonly Term[])[] = [];
  for (let remaining = calls; remaining.length > 0;) {
    const open = remaining;
    const callees = (caller: number): number[] =>
      open.filter((c) => c.caller === caller).map((c) => c.callee);
    const cycles = components(group.keys(), callees);
    const rank = (member: number): number => cycles.findIndex((cycle) => cycle.includes(member));
    remaining = open.filter(({ caller, callee }) => rank(caller) === rank(callee));
    if (remaining.length < open.length) {
      levels.push(group.map((_, member) => literal(BigInt(rank(member)), INTEGER)));
      continue;
    }
    const choice = chooseParameters(symbols, group, open);
    if (!choice) return undefined;
    levels.push(
      group.map(({ definition }, member) => definition.params[choice[member]] ?? literal(0n, INTEGER)),
    );
    remaining = open.filter((call) => compare(symbols, call, choice) !== 'less');
  }
  return group.map(({ definition: { params } }, member) => ({
    domain: params.map(({ type }) => type),
    components: levels.map((level) => lambda(params, level[member])),
  }));
}

function compare(symbols: Symbols, call: Call, choice: readonly number[]): 'less' | 'same' | 'unknown' {
  const [after, before] = [call.args[choice[call.callee]], call.patterns[choice[call.caller]]];
  if (after === before) return 'same';
  return after && before && isPart(symbols, after, before) ? 'less' : 'unknown';
}

/** A parameter for each function, by backtracking. One past the last stands for none. */
function chooseParameters(
  symbols: Symbols,
  group: readonly FunctionEntry[],
  calls: readonly Call[],
): readonly number[] | undefined {
  let budget = MOST_CHOICES;
  function extend(choice: readonly number[]): readonly number[] | undefined {
    const settled = calls.filter(({ caller, callee }) => caller < choice.length && callee < choice.length);
    const relations = settled.map((call) => compare(symbols, call, choice));
    if (budget-- < 0 || relations.includes('unknown')) return undefined;
    if (choice.length === group.length) return relations.includes('less') ? choice : undefined;
    for (let param = 0; param <= group[choice.length].definition.params.length; param++) {
      const complete = extend([...choice, param]);
      if (complete) return complete;
    }
    return undefined;
  }
  return extend([]);
}
