import { describe, expect, it } from 'vitest';
import { verdictOf } from '../../../../testing.ts';
import { core } from '../../fixtures.ts';
import { statuses, verdicts } from '../../testing.ts';

const HEADER = `import Data.List
import Test.QuickCheck
naturals = [0 :: Integer ..]
from n = n : from (n + 1 :: Integer)
bools = id :: [Bool] -> [Bool]
chew _ [] = []
chew bite xs = let (b, rest) = bite xs in b : chew bite rest
`;

describe('an infinite list', () => {
  it.each([
    'xs = map snd (zip [0 ..] xs) == bools xs',
    'xs = map fst (zip xs (from 3)) == bools xs',
    'xs = [x | (_, x) <- zip naturals xs] == bools xs',
    'xs = let ns = iterate not True in map fst (zip xs ns) == map fst (zip (bools xs) (tail ns))',
    'n b = take n (map not (repeat b)) == replicate n (not b)',
    'n k b = take n (drop k (repeat b)) == bools (replicate n b)',
    'n b = take n (cycle [b]) == bools (replicate n b)',
    'n xs = map (take n . repeat) xs == map (replicate n) (bools xs)',
    'xs = zipWith (&&) xs ([] ++ repeat True) == xs',
    'b = iterate not b !! 2 == b',
    'b = case iterate not b of (x : _ : y : _) -> x == y',
    'n = take 3 [n, n + 2 ..] == [n, n + 2, n + 4 :: Integer]',
    'n = head (filter (>= n) naturals) >= n',
    'n = all (< n) (takeWhile (< n) naturals)',
    'n xs = n > 0 ==> concat ((takeWhile (not . null) . map (take n) . iterate (drop n)) xs) == bools xs',
    'n xs = n > 0 ==> concat (takeWhile (not . null) (unfoldr (Just . splitAt n) xs)) == bools xs',
    '(Fn f) s = null (take 0 (bools (unfoldr f (s :: Int))))',
  ])('is fused with its consumer: %s', (property) =>
    expect(statuses(`${HEADER}prop ${property}`)).toBe('proved'),
  );

  it.each([
    'n xs = take (length xs) (take n (xs ++ repeat True)) == xs',
    'xs = length (take 1 (cycle (bools xs))) == 1',
    'n = iterate not True !! n || True',
    'n = length (take 2 [maxBound - n :: Int ..]) == 2',
  ])('keeps its crashes, and its end at Int: %s', (property) =>
    expect(statuses(`${HEADER}prop ${property}`)).toBe('refuted'),
  );

  it('is numbered in Int only as far as nothing overflows', () => {
    const { assumptions } = verdictOf(`${HEADER}prop xs = map snd (zip [0 :: Int ..] xs) == bools xs`);
    expect(assumptions.map(({ kind }) => kind)).toEqual(['no-overflow']);
  });

  it('lists a search that is not shown to end', () => {
    const { assumptions } = verdictOf(`${HEADER}prop n = even (head (filter even (from n)))`);
    expect(assumptions.map(({ text }) => text)).toEqual([
      expect.stringMatching(/^head \(filter .*even.* \(from n\)\) terminates$/),
    ]);
  });

  it.each([
    ['b = length (bools (repeat b)) > 0', /length \(repeat x\) does not come to an end/],
    ['b = repeat b == bools (repeat b)', /repeat does not come to an end/],
    ['b = null (take 1 (filter (const False) (bools (repeat b)))) || True', /does not come to an end/],
    ['b = let xs = map not xs in head xs || b || True', /does not come to an end/],
  ])('is unsupported where all of it is needed: %s', (property, reason) =>
    expect(verdicts(`${HEADER}prop ${property}`)).toEqual([expect.stringMatching(reason)]),
  );

  it('is given up where each step makes more to fuse', () =>
    expect(verdicts(`${HEADER}text = show (cycle undefined :: String)\nprop = take 1 text == "x"`)).toEqual([
      expect.stringMatching(/too intricate/),
    ]));

  it('does not hide the crash of an element that a comprehension matches', () =>
    expect(
      statuses(
        `${HEADER}pair 0 = undefined\npair n = (n, n)\nprop = [a | (a, _) <- map pair naturals] !! 1 == 1`,
      ),
    ).toBe('unsupported'));

  it('is shown as it was written', () =>
    expect(core('prop f x xs = null (zip xs (iterate f x))')[2]).toBe(
      'zip zs (iterate f x) = case zs of { [] -> []; x1 : xs -> (x1, x) : zip xs (iterate f (f x)) }',
    ));
});

describe('a recursion that a function steers', () => {
  it.each([
    'xs = unfoldr uncons xs == bools xs',
    'xs = concat (chew (splitAt 2) xs) == bools xs',
    'xs = let pieces bite = chew bite xs in pieces (\\(y : ys) -> (y, ys)) `seq` bools xs == xs',
    'n = let go f k = if k + 1 <= 0 then k else go f (f k) in go (subtract 1) n < (0 :: Integer)',
    'n = until (>= 10) (+ 1) n >= (10 :: Integer)',
  ])('is specialised to it: %s', (property) => expect(statuses(`${HEADER}prop ${property}`)).toBe('proved'));

  it.each([
    'xs = concat (chew (\\ys -> ([], ys)) xs) == take 0 (bools xs)',
    '(Fn f) n = length (bools (unfoldr f (n :: Int))) >= 0',
  ])('may still loop: %s', (property) => expect(statuses(`${HEADER}prop ${property}`)).toBe('unsupported'));
});

it('leaves a guard to exclude the loop of a function without a signature', () => {
  const { assumptions } = verdictOf(`times k n = if k == 0 then 0 else n + times (k - 1) n
prop k n = k < 0 || times k n == k * n`);
  expect(assumptions.map(({ kind }) => kind)).toEqual(['lawful-instance']);
});
