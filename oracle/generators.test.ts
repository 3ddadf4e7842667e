/**
 * Runs generators in QuickCheck. No value that one yields may be proved impossible, and each value in a refutation has to
 * be one that it yields. All have few values, so that sampling meets every one.
 */
import { expect, it } from 'vitest';
import { loadFile } from '../prover/index.ts';
import { outcomeWithin } from '../prover/testing.ts';
import { evaluateInGhc } from './ghc.ts';

const IMPORTS = 'import Control.Monad\nimport Data.List\nimport Test.QuickCheck';

const DECLARATIONS = `
newtype Digit = Digit Int
instance Arbitrary Digit where arbitrary = Digit <$> choose (1, 2)
digit :: Digit -> Int
digit (Digit n) = n
data Colour = Red | Green | Blue deriving (Enum, Bounded)
data Tree = Leaf | Node Tree Tree
leaves :: Tree -> Int
leaves Leaf = 1
leaves (Node l r) = leaves l + leaves r
trees :: Int -> Gen Tree
trees 0 = pure Leaf
trees n = frequency [(1, pure Leaf), (n, Node <$> trees (n - 1) <*> trees (div n 2))]
code :: [Int] -> Int
code = foldr (\\x rest -> x + 3 * rest) 0
never :: Gen Int
never = arbitrary \`suchThat\` (\\n -> n /= n)
`;

/** Each is a `Gen Int`. */
const GENERATORS = [
  'choose (3, 1)',
  'oneof [pure 1, elements [4, 6]]',
  'oneof (map pure [2, 5])',
  'frequency [(0, pure 1), (2, pure 2), (1, choose (4, 5))]',
  'choose (0, 1) >>= \\w -> frequency [(w, pure (5 + w)), (1, pure w)]',
  'do { a <- choose (0, 2); b <- choose (a, 2); pure (3 * a + b) }',
  'resize 2 arbitrary',
  'resize 3 getSize',
  'resize 1 (scale (+ 2) (sized (\\n -> choose (2, n))))',
  'resize 2 (length <$> listOf (pure ()))',
  'resize 0 (length <$> listOf1 (pure ()))',
  'resize 1 (sum <$> (arbitrary :: Gen [Int]))',
  'resize 1 (uncurry (+) <$> arbitrary)',
  'resize 2 (code . map digit <$> arbitrary)',
  'resize 0 (maybe 0 digit <$> arbitrary)',
  'min 3 . length <$> resize 0 (getNonEmpty <$> (arbitrary :: Gen (NonEmptyList Digit)))',
  'resize 2 (code <$> (map digit <$> vector 2))',
  'length <$> vectorOf (-1) (pure ())',
  'code <$> replicateM 2 (elements [0, 2])',
  'code <$> mapM (\\x -> choose (0, x)) [1, 2]',
  'code <$> sequence [pure 1, elements [0, 2]]',
  'code <$> shuffle [0, 1, 2]',
  'code <$> sublistOf [1, 2]',
  'code . map abs <$> resize 1 orderedList',
  'choose (0, 6) `suchThat` odd',
  'min 2 <$> resize 0 (arbitrary `suchThat` (> 0))',
  'suchThatMap (choose (0, 5)) (\\n -> if even n then Just (n + 1) else Nothing)',
  'maybe 0 id <$> suchThatMaybe (choose (1, 4)) even',
  'growingElements [1, 3, 5]',
  'resize 0 (growingElements [1, 3, 5])',
  'fromEnum <$> (arbitraryBoundedEnum :: Gen Colour)',
  'fromEnum <$> chooseEnum (Blue, Green)',
  'resize 2 arbitrarySizedNatural',
  'leaves <$> trees 2',
  'never >>= \\x -> pure (snd (x, 1))',
  'length <$> vectorOf 2 never',
  'let ones = liftM2 (:) (choose (1, 2)) ones in head <$> ones',
  'never *> pure 2 <* never',
];

const SAMPLER = `
yields :: Gen Int -> [Int]
yields g = sort (nub [unGen g (mkQCGen seed) (mod seed 101) | seed <- [1 .. 4000]])
`;

it('gives each generator the values that QuickCheck does', () => {
  const runs = evaluateInGhc(
    `${IMPORTS}\nimport Test.QuickCheck.Gen (unGen)\nimport Test.QuickCheck.Random (mkQCGen)`,
    DECLARATIONS + SAMPLER,
    GENERATORS.map((generator) => `(yields (${generator}))`),
    '.',
  );
  const yielded = runs.slice(0, GENERATORS.length).map((run) => JSON.parse(JSON.parse(run.text)));
  const claims = GENERATORS.flatMap((generator, i) => [
    ...yielded[i].map((value) => ({ generator, body: `(/= (${value}))`, holds: false })),
    { generator, body: `(\\n -> ${yielded[i].map((value) => `n == (${value})`).join(' || ')})`, holds: true },
  ]);
  const properties = claims.map(
    ({ generator, body }, i) => `prop_${i} = forAll ((${generator}) :: Gen Int) ${body}`,
  );
  const source = [IMPORTS, DECLARATIONS, ...properties].join('\n');
  const file = loadFile('Main.hs', {
    read: (path) => (path === 'Main.hs' ? source : undefined),
    includeDirs: [],
  });
  expect(file.diagnostics).toEqual([]);

  const outcomes = claims.map((claim, i) => ({
    ...claim,
    status: outcomeWithin(file.prepare(`prop_${i}`), 3000).verdict.status,
  }));
  const isExact = ({ holds, status }) => status === (holds ? 'proved' : 'refuted');
  const open = outcomes.filter((each) => !isExact(each));
  console.log(`${outcomes.length - open.length} of ${outcomes.length} decided`);
  console.log(open.map(({ generator, body, status }) => `${status}: ${generator}  ${body}`).join('\n'));
  const isWrong = ({ holds, status }) => (holds ? status === 'refuted' : /proved|conditional/.test(status));
  expect(outcomes.filter(isWrong)).toEqual([]);
});
