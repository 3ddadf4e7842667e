import { describe, expect, it } from 'vitest';
import { load, results, statuses } from './testing.ts';

const HEDGEHOG = `{-# LANGUAGE OverloadedStrings #-}
import Control.Monad
import Hedgehog
import qualified Hedgehog.Gen as Gen
import qualified Hedgehog.Range as Range
`;
const DIGIT = 'n <- forAll (Gen.int (Range.linear 0 9))';

describe('a property', () => {
  it.each([
    [`${DIGIT}; assert (n < 10); n === n`, 'proved'],
    [`${DIGIT}; diff n (<) 9`, 'refuted'],
    [`${DIGIT}; when (n == 0) discard; m <- forAll (Gen.element [n]); m /== 0`, 'proved'],
    [`${DIGIT}; n /== 0; when (n == 0) discard`, 'refuted'],
    [`${DIGIT}; tripping n negate (Just . negate)`, 'proved'],
    [`${DIGIT}; annotateShow (div 1 n)`, 'proved'],
    [`${DIGIT}; classify "one" (div 1 n == 1)`, 'refuted'],
    ['bs <- forAll (Gen.list (Range.linear 1 5) Gen.bool); assert (not (null bs))', 'proved'],
    ['n <- forAll (Gen.resize 50 (Gen.int (Range.linear 0 10))); assert (n <= 4)', 'refuted'],
    ['n <- forAll (Gen.frequency [(0, pure 1), (1, pure 2)]); n === (2 :: Int)', 'proved'],
    ['b <- forAll (Gen.choice [] >> pure True); assert b', 'unknown'],
    ['line <- evalIO getLine; line === line', 'unsupported'],
  ])('%s', (steps, status) =>
    expect(statuses(`${HEDGEHOG}prop_a = withTests 5 . property $ do { ${steps} }`)).toBe(status),
  );

  it('is shown with the names of its draws', () =>
    expect(
      load(`${HEDGEHOG}prop_a = property $ do { flag <- forAll Gen.bool; flag === flag }`).properties[0]
        .statement,
    ).toBe('flag == flag'));

  it('has no generated arguments', () =>
    expect(
      results(`${HEDGEHOG}prop_at :: Bool -> Property
prop_at b = property (assert b)
main = checkParallel $ Group "g" [("true", prop_at True)]`),
    ).toEqual([expect.stringMatching(/^prop_at: unsupported: Hedgehog generates no/), 'g / true: proved']));
});

it('is found in tasty', () =>
  expect(
    results(
      `${HEDGEHOG}import Test.Tasty.Hedgehog\ntests = testProperty "t" . property $ forAll Gen.bool >>= assert`,
    ),
  ).toEqual(['t: refuted']));

it('is found in hspec', () =>
  expect(
    results(`${HEDGEHOG}import Test.Hspec
import Test.Hspec.Hedgehog (hedgehog)
named :: PropertyT IO ()
named = forAll Gen.bool >>= \\b -> b === b
spec = do
  it "named" named
  it "inline" $ hedgehog $ do { b <- forAll Gen.bool; b /== b }
  it "plain" $ do { b <- forAll Gen.bool; b === b }`),
  ).toEqual(['named: proved', 'inline: refuted', 'plain: proved']));
