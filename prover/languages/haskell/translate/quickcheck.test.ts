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
