/** Runs the verifier alone on properties that are written in Haskell, for tests. */
import { readHaskell } from '../../front-ends/haskell.ts';
import { attemptAt } from '../../testing.ts';
import { statementOf } from '../../trusted/logic/conjecture.ts';
import { Verifier } from './verifier.ts';

export const IMPORTS = 'import Control.Monad\nimport Data.List\nimport Test.QuickCheck\n';

/** Whether the verifier's first round, with no lemmas, gets a proof of the last property past the kernel. */
export function verifies(source, steps = 400_000) {
  const read = (path) => (path === 'Test.hs' ? IMPORTS + source : undefined);
  const program = readHaskell('Test.hs', { read, includeDirs: [] });
  const attempt = attemptAt(program, program.properties.at(-1).translate());
  const { context, goal } = attempt;
  attempt.advance(steps, () => false, new Verifier(context, goal, []));
  return context.lemmas.get(statementOf(goal)) !== undefined;
}
