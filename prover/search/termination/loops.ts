/** Tries a function whose termination is unproved on small inputs, so that no one assumes it of a loop. */
import type { Tester } from '../../evaluate/tester.ts';
import { Halt, termOf } from '../../evaluate/values.ts';
import type { FunctionEntry } from '../../trusted/kernel/index.ts';
import { constantOf, signatureOf } from '../../trusted/logic/declarations.ts';
import { and, comparison, equals, ifThenElse, not, seq, TRUE } from '../../trusted/logic/formulas.ts';
import { apply, literal, type Term } from '../../trusted/logic/terms.ts';
import { isArrow } from '../../trusted/logic/types.ts';

const FUEL = 20_000;
const LARGEST_SIZE = 5;
const MOST_INPUTS = 300;

/** A function that was seen not to return, and the arguments of the call. */
export interface Loop {
  readonly name: string;
  readonly args: readonly Term[];
  /** On its parameters. Under it no loop was seen. */
  readonly condition?: Term;
}

/** A loop of some functions that recur together, if tests show one. */
export function loopIn(tester: Tester, group: readonly FunctionEntry[]): Loop | undefined {
  for (const entry of group) {
    const args = runaway(tester, entry);
    const condition = args && group.length === 1 ? precondition(tester, entry) : undefined;
    if (args) return { name: entry.definition.name, args, condition };
  }
  return undefined;
}

/** The arguments of a call that meets the condition and does not come to an end, if a small one is found. */
export function runaway(
  { evaluator, inputs, symbols }: Tester,
  { definition }: FunctionEntry,
  condition: Term = TRUE,
): readonly Term[] | undefined {
  const { params } = definition;
  const call = apply(constantOf(signatureOf(definition)), params);
  // The search for the value of a quantifier may give up, which is no sign of a loop.
  if (evaluator.needsSearch(call)) return undefined;
  const code = evaluator.compile(ifThenElse(condition, seq(call, TRUE), TRUE), params);
  const types = params.map(({ type }) => inputs.concrete(type));
  let tried = 0;
  for (let size = 0; size <= LARGEST_SIZE; size++) {
    for (const values of inputs.tuples(types, size)) {
      if (tried++ === MOST_INPUTS) return undefined;
      if (evaluator.run(code, values, FUEL) !== Halt.EXHAUSTED) continue;
      return values.flatMap((value, i) => termOf(symbols, value, types[i]) ?? []);
    }
  }
  return undefined;
}

/** A simple condition on the parameters under which no loop is seen: that numbers are not negative, or not zero. */
function precondition(tester: Tester, entry: FunctionEntry): Term | undefined {
  const { symbols } = tester;
  const { params } = entry.definition;
  const numbers = params.filter(({ type }) => symbols.sort(type));
  const atLeast = (least: bigint): Term[] =>
    numbers.map((n) => apply(comparison('atMost', n.type), [literal(least, n.type), n]));
  const leaves = params.flatMap((param) => {
    const constants = symbols.datatype(param.type)
      ? symbols.constructors(param.type).filter(({ type }) => !isArrow(type))
      : [];
    return constants.length === 1 && symbols.constructors(param.type).length > 1
      ? [not(equals(param, constants[0]))]
      : [];
  });
  const ordered = numbers.flatMap((a) =>
    numbers.flatMap((b) =>
      a !== b && a.type === b.type ? [apply(comparison('atMost', a.type), [a, b])] : [],
    ),
  );
  const together = numbers.length > 1 ? [and(atLeast(0n)), and(atLeast(1n))] : [];
  return [...atLeast(0n), ...atLeast(1n), ...ordered, ...together, ...leaves].find(
    (condition) => !runaway(tester, entry, condition),
  );
}
