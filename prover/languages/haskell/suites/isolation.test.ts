import { describe, expect, it } from 'vitest';
import { language } from '../testing.ts';
import { HSPEC, QUICKCHECK, results, statuses, TASTY } from './testing.ts';

describe('a test sees', () => {
  it.each([
    [
      'a let, beside one that has no meaning',
      'main = do\n let { k = 1 :: Integer; z = read "" }\n quickCheck (\\n -> n + k > n)',
      'proved',
    ],
    [
      'a where',
      'main = quickCheck law where\n law xs = size xs > 0\n size :: String -> Int\n size = length',
      'refuted',
    ],
    [
      'the nearest binding',
      'k = True\nmain = do\n let k = False\n let j = k\n let k = True\n quickCheck j',
      'refuted',
    ],
    ['its own variables first', 'main = do\n b <- readLn\n quickCheck (\\b -> b || not b)', 'proved'],
    [
      'recursive locals',
      'main = quickCheck (\\s -> go s >= 0) where { go "" = 0 :: Integer; go (_ : r) = 1 + go r }',
      'proved',
    ],
    [
      'a local fixity',
      'main = quickCheck $ False &&& True ||| True where { infixr 1 &&&; (&&&) = (&&); (|||) = (||) }',
      'refuted',
    ],
    [
      'a pattern binding',
      'main = quickCheck (\\b -> (b && t) == (b || f)) where (t, f) = (True, False)',
      'proved',
    ],
    [
      'the signature of a list',
      'laws :: [Int -> Bool]\nlaws = [\\n -> n + 1 > n]\nmain = mapM_ quickCheck laws',
      'refuted',
    ],
    [
      'the signature of a helper',
      'at :: (Integer -> Bool) -> IO ()\nat = quickCheck\nmain = at (\\n -> n + 1 > n)',
      'proved',
    ],
    ['a type application', 'main = quickCheck @(Int -> Bool) (\\n -> n + 1 > n)', 'refuted'],
    [
      'the other arguments of a helper',
      'like :: (Arbitrary a, Show a) => a -> (a -> Bool) -> IO ()\nlike _ = quickCheck\nmain = like (0 :: Int) (\\n -> n + 1 > n)',
      'refuted',
    ],
    ['the default of a number', 'main = quickCheck (\\b -> b || 2 ^ 64 > 0)', 'proved'],
    ['the default of a local that only it uses', 'main = do\n let n = 2 ^ 64\n quickCheck (n > 0)', 'proved'],
  ])('%s', (_, source, status) => expect(statuses(QUICKCHECK + source)).toBe(status));
});

describe('a test is unsupported if', () => {
  const BIG = '9223372036854775807';
  it.each([
    ['a variable comes from IO', 'k = True\nmain = do { k <- readLn; quickCheck k }', /gets its value/],
    [
      'a wildcard may bind its names',
      'import Far\nk = True\nmain = do { Far {..} <- far; quickCheck (k && k) }',
      /binds/,
    ],
    ['it expects to fail', 'main = quickCheck (expectFailure False)', /expectFailure/],
    [
      'other code shares a local',
      `main = do { let { n = ${BIG} }; print (take n ""); quickCheck (n + 1 > n) }`,
      /annotation/,
    ],
    [
      'other code shares an argument',
      `f n = print (take n "") >> quickCheck (n + 1 > n)\nmain = f ${BIG}`,
      /annotation/,
    ],
    [
      'other elements share its type',
      `main = forM_ [${BIG}, length (read "")] $ \\n -> quickCheck (n + 1 > n)`,
      /annotation/,
    ],
    [
      'another call shares the type of a local helper',
      `main = f ${BIG} >> f (read "" :: Int) where f = \\n -> quickCheck (n + 1 > n)`,
      /annotation/,
    ],
    [
      'an argument that is not read shares its type',
      `f :: (Num a, Ord a) => a -> a -> IO ()\nf _ n = quickCheck (n + 1 > n)\nmain = f (read "" :: Int) ${BIG}`,
      /annotation/,
    ],
    ['its arguments have no type', 'main = quickCheck (\\n -> n + 1 > n)', /annotation/],
    [
      'a condition guards its values',
      'main = forM_ [0 :: Int] $ \\n -> when (n > 0) $ quickCheck (div n n == 1)',
      /whether/,
    ],
    [
      'an equation guards its values',
      'f 0 = return ()\nf n = quickCheck (div n n == (1 :: Int))\nmain = f 0',
      /gets its value/,
    ],
    [
      'it comes from a computed list',
      'main = mapM_ (\\p -> quickCheck p) (tail [False, True])',
      /not written out/,
    ],
  ])('%s', (_, source, reason) => {
    const [first] = results(language('RecordWildCards', QUICKCHECK + source));
    expect(first).toMatch(/: unsupported: /);
    expect(first).toMatch(reason);
  });

  it('an unknown function is given it', () =>
    expect(results(`import Far\n${TASTY}tests = expectFail $ testProperty "p" False`)).toEqual([
      expect.stringMatching(/^p: unsupported: this test is given to expectFail/),
    ]));

  it('a hook gives it a value', () =>
    expect(
      statuses(
        `${HSPEC}spec = before (return True) $ do { it "a" $ \\b -> property b; it "b" $ property True }`,
      ),
    ).toBe('unsupported, proved'));
});

it('a limit on the size makes a failure no refutation', () =>
  expect(
    statuses(
      `${QUICKCHECK}small = stdArgs { maxSize = 3 }\nmain = quickCheckWith small (\\n -> n < (5 :: Int))`,
    ),
  ).toBe('unknown'));

describe('ExtendedDefaultRules', () => {
  const extended = (source) => statuses(language('ExtendedDefaultRules', QUICKCHECK + source));
  it.each([
    ['chooses the unit type first', 'main = quickCheck (\\x y -> x == y)', 'proved'],
    ['and Integer for a number', 'main = quickCheck (\\n -> n + 1 > n)', 'proved'],
    ['also under a modifier', 'main = quickCheck (\\(Positive m) (Positive n) -> m == n)', 'refuted'],
    ['also inside a wrapper', 'main = quickCheck (once (\\(Small x) y -> x == y))', 'refuted'],
    ['and lists for a container', 'main = quickCheck (\\xs -> length xs < 2)', 'refuted'],
    [
      'follows a declaration',
      'default (Maybe Bool, Int)\nmain = quickCheck (\\x y -> x == y) >> quickCheck (\\n -> n + 1 > n)',
      'refuted, refuted',
    ],
  ])('%s', (_, source, status) => expect(extended(source)).toBe(status));
});

it('a test fixes a type that the monomorphism restriction left open', () =>
  expect(
    statuses(
      `${QUICKCHECK}prop_grows = \\n -> n + 1 > n\nmain = putStrLn "" >> quickCheck (prop_grows :: Int -> Bool)`,
    ),
  ).toBe('refuted, refuted'));

describe('a signature with a wildcard', () => {
  it.each([
    ['prop_a :: Int -> _\nprop_a n = n + 1 > n', 'refuted'],
    ['prop_a :: _ => a -> Bool\nprop_a x = const True (x == x)', 'proved'],
    ['prop_a n = (n + 1 :: _) > (n :: Integer)', 'proved'],
    ['f :: a -> _\nf x = [x]\nprop_a = f True == [True] && f () == [()]', 'proved'],
    ['f :: a -> b -> _\nf _ y = y\nprop_a = f @Int 1 True', 'unsupported'],
  ])('%s', (source, status) => expect(statuses(language('PartialTypeSignatures', source))).toBe(status));
});
