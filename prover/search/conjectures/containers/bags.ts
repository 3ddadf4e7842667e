/** Finds from tests how often an element is in a result, given how often it is in the arguments. */
import { operate } from '../../../arithmetic/terms.ts';
import type { Tester } from '../../../evaluate/tester.ts';
import { Halt } from '../../../evaluate/values.ts';
import { equals, ifThenElse } from '../../../trusted/logic/formulas.ts';
import { apply, type Term } from '../../../trusted/logic/terms.ts';
import { arrow, BOOL } from '../../../trusted/logic/types.ts';
import { COUNTS, TESTING } from '../../tuning.ts';
import { isPositive, NONE, type Observers, ONE, total } from './observers.ts';

/** The count in the result, the value of each leaf, and the outcome of each question. */
interface Row {
  readonly count: bigint;
  readonly leaves: readonly bigint[];
  readonly answers: readonly boolean[];
}

/** How often is `x` in the result, where the premises hold? `elements` are the arguments that it may be compared with. */
export interface Question {
  readonly premises: readonly Term[];
  readonly x: Term;
  readonly result: Term;
  readonly elements: readonly Term[];
}

/** Terms that have the result's count, or that are positive just where it is. */
export interface Fit {
  readonly exactly: Term | undefined;
  readonly inSign: Term | undefined;
}

/** The fit is a tree of questions about `x`, with sums of the arguments' counts for its leaves. */
export function fitCount(
  tester: Tester,
  observers: Observers,
  { premises, x, result, elements }: Question,
): Fit {
  const { containers } = observers;
  const counts = result.variables
    .filter(({ type }) => containers.holds(type))
    .slice(0, COUNTS.containers)
    .map((each) => observers.count(x, each));
  const sums = counts.reduce<Term[][]>(
    (all, count) => [...all, ...all.map((some) => [...some, count])],
    [[]],
  );
  const leaves = [
    ...sums.map(total),
    ...sums.map((some) => total([...some, ONE])),
    ...counts.flatMap((count) =>
      [ONE, ...counts].filter((other) => other !== count).map((other) => operate('subtract', count, other)),
    ),
  ];
  const questions = [
    ...elements.map((y) => equals(x, y)),
    ...result.variables.filter(({ type }) => type === arrow([x.type], BOOL)).map((p) => apply(p, [x])),
    ...(observers.ranked ? elements : []).flatMap((y) =>
      (['lt', 'le'] as const).map((r) => observers.related(r, x, y)),
    ),
    ...counts.map(isPositive),
  ];
  const rows = tester
    .observe(premises, [observers.count(x, result), ...leaves, ...questions], COUNTS.trials, TESTING.fuel)
    .filter((row) => !row.some((value) => value instanceof Halt))
    .map(
      ([count, ...rest]) =>
        ({ count, leaves: rest.slice(0, leaves.length), answers: rest.slice(leaves.length) }) as Row,
    );

  function tree(
    some: readonly Row[],
    agree: (a: bigint, b: bigint) => boolean,
    depth: number,
  ): Term | undefined {
    if (some.length === 0) return NONE;
    const leaf = leaves.find((_, i) => some.every((row) => agree(row.count, row.leaves[i])));
    if (leaf || depth === 0) return leaf;
    for (const [i, question] of questions.entries()) {
      const [yes, no] = [true, false].map((answer) => some.filter(({ answers }) => answers[i] === answer));
      const first = yes.length > 0 && no.length > 0 ? tree(yes, agree, depth - 1) : undefined;
      const second = first && tree(no, agree, depth - 1);
      if (first && second) return ifThenElse(question, first, second);
    }
    return undefined;
  }

  function shallowest(agree: (a: bigint, b: bigint) => boolean): Term | undefined {
    let found: Term | undefined;
    for (let depth = 0; depth <= COUNTS.depth && rows.length >= COUNTS.observations; depth++)
      found ??= tree(rows, agree, depth);
    return found;
  }

  return { exactly: shallowest((a, b) => a === b), inSign: shallowest((a, b) => a > 0n === b > 0n) };
}
