import { expect, it } from 'vitest';
import { language, statuses } from '../testing.ts';

const status = (source) =>
  statuses(
    language(
      'GHC2021, ViewPatterns',
      `import Data.Monoid\nimport Data.Word\nimport Test.QuickCheck\n${source}`,
    ),
  );

it.each([
  ['prop_a = forAll @Int arbitrary (\\x -> x == x)', 'proved'],
  ['prop_a = forAllShrink @Bool arbitrary shrink (\\x -> x == x)', 'proved'],
  ['prop_a b = whenFail (return ()) (b || not b)', 'proved'],
  ['prop_a b = (whenFail $ return ()) (b || not b)', 'unsupported'],
  ['prop_a (First m) = all ((> 0) . getPositive) (m :: Maybe (Positive Int))', 'proved'],
])('has the types and instances of QuickCheck in %s', (source, expected) =>
  expect(status(source)).toBe(expected),
);

it.each([
  'let !p = head xs === True in property True',
  '(not (null xs) ==>) $! (head xs === (head xs :: Bool))',
  '(\\ !p -> property True) (head xs === True)',
  '(\\ !_ -> True) (head xs === True)',
  'after (head xs === True) True\nafter :: a -> b -> b\nafter !_ y = y',
  'case Box (head xs === True) of Box _ -> True\ndata Box = Box !Property',
  'case Box (head xs === True) of Box _ -> True\ndata Box a = Box !a',
  'seq (Named (head xs === True)) True\nnewtype Named = Named Property',
])('runs no test by forcing it, in %s', (body) => expect(status(`prop_a xs = ${body}`)).toBe('unknown'));

it.each([
  ['seq (not b === b) (b || not b)', 'proved'],
  ['seq (not b === b) b', 'refuted'],
  ['conjoin (map (=== b) [head [b | b]])', 'refuted'],
])('still decides %s', (body, expected) => expect(status(`prop_a b = ${body}`)).toBe(expected));

it('runs no test by folding strictly', () => {
  expect(status("prop_a xs = foldl' (\\p b -> b ==> p) (head xs === ()) [xs /= []]")).toBe('unknown');
  expect(status("prop_a xs = foldl' (.&&.) (head xs === ()) [True]")).toBe('refuted');
});

it('gives a view in a comprehension one type, whatever the guards say', () =>
  expect(status('prop_a = [y | (fromIntegral -> y) <- [256 :: Int], y > 0] == [0 :: Word8]')).toBe(
    'refuted',
  ));

it.each(['import Test.QuickCheck', 'import Test.QuickCheck (Testable (..))'])(
  'declines an instance that says how functions are tested, after %s',
  (imports) =>
    expect(
      statuses(`${imports}
newtype Claim = Claim Bool
instance Testable Claim where
  property (Claim b) = property b
  propertyForAllShrinkShow _ _ _ _ = property False
prop_a = property (\\b -> Claim (b || not b))
prop_b b = property (b || not b)`),
    ).toBe('unsupported, proved'),
);

it.each([
  ['Fun (_, _, _) f', 'unsupported'],
  ['Fun table f', 'proved'],
])('does not look into the table of %s', (pattern, expected) =>
  expect(status(`prop_a (${pattern}) = f True || not (f True)`)).toBe(expected),
);

it.each([
  ['forAll (\\(Positive n) -> n > (0 :: Integer))', 'proved'],
  ['forAll (\\(Positive n) -> n > (1 :: Integer))', 'refuted'],
  ['forAll (=== A)\ndata T = A | B\ninstance Arbitrary T where arbitrary = pure A', 'proved'],
  ['forAll (\\xs -> (head xs || True) .||. null xs)', 'proved'],
  ['forAll (\\xs -> not (head xs) .||. True)', 'proved'],
  ['forAll (\\xs -> (head xs || True) .||. False)', 'refuted'],
])("reads TIP's %s as it is tested", (body, expected) =>
  expect(statuses(`import Tip\nprop_a = ${body}`)).toBe(expected),
);

it("leaves the generator of TIP's numbers to the user, and knows its arithmetic on Int by name", () =>
  expect(
    statuses(`import Prelude (pure)
import Tip.Prelude
instance Arbitrary Nat where arbitrary = pure Z
prop_a n = n === Z
prop_b n = Z + n === n
prop_c n = zplus n n === n`),
  ).toBe('proved, proved, unsupported'));

it.each([
  ['{-# OVERLAPPING #-} Testable (Word8 -> Bool)', 'unsupported, unsupported, proved, proved'],
  ['{-# OVERLAPS #-} Testable (a -> Property)', 'proved, proved, proved, unsupported'],
  ['{-# OVERLAPPING #-} Testable (Int -> Word8 -> p)', 'proved, unsupported, proved, proved'],
  ['{-# OVERLAPPABLE #-} Testable a', 'proved, proved, proved, proved'],
])('declines the properties that the instance %s tests', (head, expected) =>
  expect(
    status(`instance ${head} where property _ = undefined
prop_a (x :: Word8) = x == x
prop_b (n :: Int) (x :: Word8) = x == x
prop_c (n :: Int) = n == n
prop_d (x :: Word8) = x === x`),
  ).toBe(expected),
);

it("tests nothing by a class of the user's that is called Testable", () =>
  expect(
    statuses(`{-# LANGUAGE FlexibleInstances #-}
class Testable p where run :: p -> Bool
instance Testable p => Testable (Bool -> p) where run f = run (f True)
prop_a b = b || not b`),
  ).toBe('proved'));

it.each([
  ['choose', 'unknown'],
  ['chooseEnum', 'proved'],
])("reads %s at Natural only if no instance of the user's is behind it", (generator, expected) =>
  expect(status(`import Numeric.Natural\nprop_a = forAll (${generator} (1, 5 :: Natural)) (<= 5)`)).toBe(
    expected,
  ),
);

it("does not pass by what TIP's subtraction evaluates", () =>
  expect(statuses('import Prelude (undefined)\nimport Tip.Prelude\nprop_a = Z - undefined === Z')).toBe(
    'conditional',
  ));
