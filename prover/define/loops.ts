/** Tries a function whose termination is unproved on small inputs, so that no one assumes it of a loop. */
import type { FunctionEntry } from '../kernel/index.ts';
import { constantOf, signatureOf } from '../logic/declarations.ts';
import { apply, type Term } from '../logic/terms.ts';
import type { Tester } from '../refute/tester.ts';
import { Halt, termOf } from '../refute/values.ts';

const FUEL = 300_000;
const LARGEST_SIZE = 4;
const MOST_INPUTS = 300;

/** The arguments of a call that does not come to an end, if a small one is found. */
export function runaway(
  { evaluator, inputs, symbols }: Tester,
  { definition }: FunctionEntry,
): readonly Term[] | undefined {
  const { params } = definition;
  const code = evaluator.compile(apply(constantOf(signatureOf(definition)), params), params);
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
