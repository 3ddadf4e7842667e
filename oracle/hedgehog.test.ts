/** Samples Hedgehog's generators at every size. Zeno's set of values for each has to be the one that they yield. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { loadFile } from '../prover/index.ts';
import { outcomeWithin } from '../prover/testing.ts';

/** Each has few values, so that sampling finds them all. */
const GENERATORS = [
  ['Int', 'Gen.int (Range.linear 2 6)'],
  ['Int', 'Gen.int (Range.linear 6 2)'],
  ['Int', 'Gen.int (Range.linearFrom 0 (-3) 3)'],
  ['Int', 'Gen.int (Range.linearFrom 9 1 3)'],
  ['Int', 'Gen.int (Range.constantFrom 9 3 1)'],
  ['Int', 'Gen.int (Range.exponential 1 5)'],
  ['Integer', 'Gen.integral (Range.singleton 7)'],
  ['Natural', 'Gen.integral (Range.linear 0 3)'],
  ['Int', 'Gen.resize 50 (Gen.int (Range.linear 0 10))'],
  ['Int', 'Gen.resize 500 (Gen.int (Range.linearFrom 0 (-2) 2))'],
  ['Int', 'Gen.small (Gen.int (Range.linear 0 10))'],
  ['Int', 'Gen.scale (`div` 10) (Gen.sized (pure . unSize))'],
  ['Bool', 'Gen.sized (\\size -> pure (size > 99))'],
  ['Ordering', 'Gen.enumBounded'],
  ['Char', "Gen.enum 'c' 'a'"],
  ['Char', 'Gen.hexit'],
  ['Char', 'Gen.choice [Gen.binit, Gen.element "xy", Gen.constant \'z\']'],
  ['Int', 'Gen.frequency [(1, pure 1), (0, pure 2), (2, pure 3)]'],
  ['Int', 'Gen.filter even (Gen.int (Range.linear 1 6))'],
  ['Int', 'Gen.int (Range.constant 0 4) >>= \\n -> if n == 2 then Gen.discard else pure n'],
  ['Int', 'do { n <- Gen.int (Range.constant 0 4); guard (odd n); pure n }'],
  ['Bool', 'Gen.just (Gen.maybe Gen.bool)'],
  ['Maybe Bool', 'Gen.maybe Gen.bool'],
  ['Either Bool ()', 'Gen.either Gen.bool (pure ())'],
  ['[Bool]', 'Gen.list (Range.linear 1 2) Gen.bool'],
  ['[()]', 'Gen.list (Range.constant 2 (-1)) (pure ())'],
  ['String', 'Gen.string (Range.singleton 2) Gen.binit'],
  ['[Bool]', 'toList <$> Gen.nonEmpty (Range.linear 0 2) Gen.bool'],
  ['[Bool]', 'toList <$> Gen.seq (Range.linear 0 1) Gen.bool'],
  ['String', 'Text.unpack <$> Gen.text (Range.linear 0 1) Gen.binit'],
  ['String', 'Gen.subsequence "abc"'],
  ['String', 'Gen.shuffle "abc"'],
  ['[Bool]', 'Set.toList <$> Gen.set (Range.constant 1 2) Gen.bool'],
  ['[(Bool, Char)]', 'Map.toList <$> Gen.map (Range.singleton 2) ((,) <$> Gen.bool <*> Gen.binit)'],
  ['Int', 'Gen.resize 3 depth'],
];

const HEADER = `import Control.Monad
import Data.Foldable (toList)
import qualified Data.Map as Map
import qualified Data.Set as Set
import qualified Data.Text as Text
import Hedgehog
import qualified Hedgehog.Gen as Gen
import qualified Hedgehog.Range as Range
import Numeric.Natural
`;

const DEFINITIONS = [
  'depth :: Gen Int\ndepth = Gen.recursive Gen.choice [pure 0] [Gen.subterm depth (+ 1)]',
  ...GENERATORS.map(([type, source], i) => `g${i} :: Gen (${type})\ng${i} = ${source}`),
].join('\n');

const SAMPLER = `
values :: (Ord a, Show a) => Gen a -> String
values g = intercalate ";" . map show . Set.toList . Set.fromList $
  [treeValue tree | size <- [0 .. 99], seed <- seeds size, Just tree <- [evalGen size seed g]]
  where seeds size = [Seed.from (fromIntegral size * 1000 + n) | n <- [1 .. if size == 99 then 200 else 4]]
`;

function sample() {
  const folder = mkdtempSync(join(tmpdir(), 'zeno-oracle-'));
  const imports = `import Data.List (intercalate)
import Hedgehog.Internal.Gen (evalGen)
import qualified Hedgehog.Internal.Seed as Seed
import Hedgehog.Internal.Tree (treeValue)
`;
  const main = `main = mapM_ putStrLn [${GENERATORS.map((_, i) => `values g${i}`).join(', ')}]\n`;
  try {
    writeFileSync(join(folder, 'Main.hs'), HEADER + imports + DEFINITIONS + SAMPLER + main);
    const output = execFileSync('runghc', ['-w', 'Main.hs'], { cwd: folder, encoding: 'utf8' });
    return output.split('\n').map((line) => line.split(';'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

it('agrees with Hedgehog on the values of its generators', () => {
  const sampled = sample();
  const claims = GENERATORS.flatMap(([, generator], i) => {
    const values = sampled[i];
    const some = new Set([values[0], values[values.length >> 1], values.at(-1)]);
    return [
      { generator, i, claim: `elem x [${values.join(', ')}]`, wrong: 'refuted' },
      ...[...some].map((value) => ({ generator, i, claim: `x /= (${value})`, wrong: 'proved' })),
    ];
  });
  const properties = claims.map(
    ({ i, claim }, n) => `prop_${n} = property $ forAll g${i} >>= \\x -> assert (${claim})`,
  );
  const source = `${HEADER}${DEFINITIONS}\n${properties.join('\n')}\n`;
  const file = loadFile('Main.hs', {
    read: (path) => (path === 'Main.hs' ? source : undefined),
    includeDirs: [],
  });
  expect(file.diagnostics).toEqual([]);

  const outcomes = claims.map((each, n) => ({
    ...each,
    ...outcomeWithin(file.prepare(`prop_${n}`), 3000).verdict,
  }));
  const open = outcomes.filter(({ status }) => status !== 'proved' && status !== 'refuted');
  console.log(`${claims.length - open.length} of ${claims.length} decided`);
  for (const { generator, claim, status, reason = '' } of open)
    console.log(`${status}: ${generator}: ${claim} ${reason}`);
  const isWrong = ({ status, wrong }) => status.replace('conditional', 'proved') === wrong;
  expect(outcomes.filter(isWrong).map(({ generator, claim }) => `${generator}: ${claim}`)).toEqual([]);
});
