/** Why termination was not proved: a call that does not descend, and a table of the measures tried. */
import type { Notation } from '../../surface/surface.ts';
import type { FunctionEntry } from '../../trusted/kernel/index.ts';
import { constantOf, signatureOf } from '../../trusted/logic/declarations.ts';
import { and } from '../../trusted/logic/formulas.ts';
import { apply, type Term } from '../../trusted/logic/terms.ts';
import type { Call } from '../recursion.ts';
import type { Candidate } from './measures.ts';
import type { Compare } from './orders.ts';

export interface Failure {
  readonly group: readonly FunctionEntry[];
  readonly calls: readonly Call[];
  readonly candidates: readonly (readonly Candidate[])[];
  readonly compare: Compare;
  /** The call that tests showed to descend, where that could not be proved. */
  readonly unproved: Call | undefined;
}

const SIGNS = { less: '<', atMost: '<=', unknown: '?' } as const;

export function describeFailure(
  notation: Notation,
  { group, calls, candidates, compare, unproved }: Failure,
): readonly string[] {
  const show = (term: Term): string => notation.term(term).text;
  const callOf = (member: number, args: readonly Term[]): string =>
    show(apply(constantOf(signatureOf(group[member].definition)), args));
  const headings = [...new Set(candidates.flat().map(({ describe }) => describe(show)))];
  const named = (member: number, heading: string): Term | undefined =>
    candidates[member].find(({ describe }) => describe(show) === heading)?.term;
  const rows = calls.map((call) =>
    headings.map((heading) => {
      const [before, after] = [named(call.caller, heading), named(call.callee, heading)];
      return before && after ? SIGNS[compare(call, before, after)] : '';
    }),
  );
  const culprit = unproved ? calls.indexOf(unproved) : rows.findIndex((row) => !row.includes(SIGNS.less));
  const line = (label: string, cells: readonly string[]): string =>
    [label.padEnd(4), ...cells.map((cell, i) => cell.padEnd(Math.max(2, headings[i].length)))]
      .join('  ')
      .trimEnd();
  return [
    culprit < 0
      ? 'No order of these measures suits all the calls.'
      : `Call ${culprit + 1} ${unproved ? 'descends in tests, but that was not proved' : 'does not descend'}.`,
    ...calls.map(({ caller, callee, patterns, args, conditions }, i) => {
      const when = conditions.length > 0 ? ` when ${show(and(conditions))}` : '';
      return `${i + 1}: ${callOf(caller, patterns)} calls ${callOf(callee, args)}${when}`;
    }),
    ...(headings.length > 0
      ? [line('call', headings), ...rows.map((row, i) => line(String(i + 1), row))]
      : []),
  ];
}
