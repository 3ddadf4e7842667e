/** Runs the verifier alone on properties that are written in Haskell, for tests. */
import { readHaskell } from '../../front-ends/haskell.ts';
import { attemptAt } from '../../testing.ts';
import { statementOf } from '../../trusted/logic/conjecture.ts';
import { Verifier } from './verifier.ts';

export const IMPORTS = 'import Control.Monad\nimport Data.List\nimport Test.QuickCheck\n';

/** A type checker and an evaluator for one language. */
export const TYPED_LANGUAGE = `
data Ty = Number | Truth deriving Eq
data Ex = Lit Integer | Yes | Use Char | Inc Ex | Def Char Ex Ex
data Val = N Integer | Y
sortOf (N _) = Number
sortOf Y = Truth
check _ (Lit _) = Just Number
check _ Yes = Just Truth
check g (Use c) = lookup c g
check g (Inc e) = do { Number <- check g e; Just Number }
check g (Def c e body) = do { t <- check g e; check ((c, t) : g) body }
run _ (Lit n) = Just (N n)
run _ Yes = Just Y
run r (Use c) = lookup c r
run r (Inc e) = do { N n <- run r e; Just (N (n + 1)) }
run r (Def c e body) = do { v <- run r e; run ((c, v) : r) body }
`;

/** Whether the verifier's first round, with no lemmas, gets a proof of the last property past the kernel. */
export function verifies(source, steps = 400_000) {
  const read = (path) => (path === 'Test.hs' ? IMPORTS + source : undefined);
  const program = readHaskell('Test.hs', { read, includeDirs: [] });
  const attempt = attemptAt(program, program.properties.at(-1).translate());
  const { context, goal } = attempt;
  attempt.advance(
    steps,
    () => false,
    new Verifier(context, goal, [], { predicates: attempt.possibleInvariants() }),
  );
  return context.lemmas.get(statementOf(goal)) !== undefined;
}
