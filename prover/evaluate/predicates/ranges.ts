/** The integers that the comparisons of a query leave for an unknown. */
import type { IntegerSort } from '../../trusted/logic/declarations.ts';
import { operands } from '../../trusted/logic/formulas.ts';
import type { Term } from '../../trusted/logic/terms.ts';
import type { Query } from './literals.ts';

export interface Range {
  readonly least: bigint | undefined;
  readonly greatest: bigint | undefined;
}

const MOST_NUMBERS = 64n;
/** Where a range has only one end, so many numbers are taken from there. */
const FEW = 8n;

export function compared(term: Term): readonly Term[] | undefined {
  return operands('less', term) ?? operands('atMost', term);
}

/** `valueOf` is undefined for a term that holds an unknown. */
export function rangeOf(
  unknown: Term,
  sort: IntegerSort,
  query: Query,
  valueOf: (term: Term) => bigint | undefined,
): Range {
  let [least, greatest] = [sort.range?.min, sort.range?.max];
  for (const { term, truth } of query) {
    const sides = compared(term) ?? [];
    const side = sides.indexOf(unknown);
    const bound = side < 0 ? undefined : valueOf(sides[1 - side]);
    if (bound === undefined) continue;
    const gap = (operands('less', term) !== undefined) === truth ? 1n : 0n;
    if ((side === 0) === truth) {
      if (greatest === undefined || bound - gap < greatest) greatest = bound - gap;
    } else if (least === undefined || bound + gap > least) least = bound + gap;
  }
  return { least, greatest };
}

export function isSmall({ least, greatest }: Range): boolean {
  return least !== undefined && greatest !== undefined && greatest - least < MOST_NUMBERS;
}

/** All of a small range, and otherwise the numbers near its ends. */
export function numbersIn(range: Range): readonly bigint[] {
  const { least, greatest } = range;
  const from = (start: bigint | undefined, count: bigint, direction: bigint): readonly bigint[] =>
    start === undefined ? [] : Array.from({ length: Number(count) }, (_, i) => start + direction * BigInt(i));
  return isSmall(range)
    ? from(least, (greatest as bigint) - (least as bigint) + 1n, 1n)
    : [...from(least, FEW, 1n), ...from(greatest, FEW, -1n)];
}
