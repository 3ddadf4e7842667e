/** Corners where a translation easily parts from Haskell. Each expected result is that of GHC 9.0.2. */
import { describe, expect, it } from 'vitest';
import { verdictOf } from '../../../testing.ts';

const PREAMBLE = `{-# LANGUAGE BangPatterns, ScopedTypeVariables, ViewPatterns #-}
import Data.Foldable (foldr')
import Data.Functor.Identity
import Data.Int
import Data.List
import Numeric.Natural
data R = R {a :: Bool, b :: [Bool]}
newtype N = N Int
data Odd = Odd
instance Eq Odd where { _ == _ = True; _ /= _ = True }
instance Ord Odd where { compare _ _ = EQ; _ < _ = True }
newtype Wrapped = Wrapped Odd deriving Eq
data Three = Three Int Odd | B3 | C3 deriving (Eq, Ord)
data Four = Four Odd | B4 | C4 | D4 deriving (Eq, Ord)
data Strict = Strict !(Int -> Int)
stuck :: Int -> Int
stuck = head []
`;

function result(equation) {
  const { status, counterexample } = verdictOf(`${PREAMBLE}prop ${equation}`);
  if (status === 'refuted') return counterexample.crash ? 'crashes' : 'false';
  return status;
}

describe('a pattern binding', () => {
  it.each(['!_', '(!y)', '((!y))', '!(y)', '!(N y)', '!(y :: N)', '!(~(N y))'])(
    'is forced by %s',
    (pattern) => expect(result(`ns = let ${pattern} = head ns :: N in True`)).toBe('crashes'),
  );

  it('is not forced by a bang inside it', () =>
    expect(result('xs = let (!y, z) = (head xs :: Int, ()) in True')).toBe('proved'));
});

describe('a function that seq returns', () => {
  it.each([
    ['x y z = (R $! x) y `eq` (R $! x) z where eq p q = b p == b q', 'false'],
    ['x y z = seq (x :: Int) not y == seq x not z', 'false'],
    ['x y = ((+) $! x) y == y + (x :: Integer)', 'proved'],
    ['xs = ((||) $! head xs) True', 'crashes'],
    ['xs = go 0 xs == foldl (+) 0 xs\ngo n [] = n :: Integer\ngo n (x : xs) = (go $! n + x) xs', 'proved'],
  ])('gets its arguments: %s', (equation, expected) => expect(result(equation)).toBe(expected));
});

describe('a record pattern', () => {
  it.each([
    ['xs = case R False xs of { R {b = (head -> True), a = True} -> True; _ -> True }', 'crashes'],
    ['= case R False undefined of { R {b = [_], a = True} -> True; _ -> True }', 'crashes'],
    ['= case R undefined [] of { R {b = [_], a = True} -> True; _ -> True }', 'proved'],
    ['x = case R x [x] of R {b = [y], a = ((== y) -> True)} -> True', 'proved'],
  ])('is matched in the written order: %s', (equation, expected) => expect(result(equation)).toBe(expected));
});

describe('a derived instance over one whose methods disagree', () => {
  it.each([
    ['Three 0 Odd < Three 0 Odd', true],
    ['Three 0 Odd > Three 0 Odd', true],
    ['Three 0 Odd <= Three 0 Odd', false],
    ['Three 1 Odd < Three 0 Odd', false],
    ['Four Odd < Four Odd', false],
    ['Just Odd >= Just Odd', false],
    ['((), Odd) < ((), Odd)', true],
    ['(Odd, ()) < (Odd, ())', false],
    ['[Odd] < [Odd]', false],
    ['Wrapped Odd /= Wrapped Odd', true],
    ['Identity Odd /= Identity Odd', true],
    ['Just Odd /= Just Odd', false],
  ])('makes %s %s', (condition, holds) => expect(result(`= ${condition}`)).toBe(holds ? 'proved' : 'false'));
});

describe('a property without variables that crashes', () => {
  it.each([
    'quotRem (undefined :: Int)',
    'divMod (undefined :: Integer)',
    'divMod (undefined :: Int8)',
    'divMod (undefined :: Natural)',
  ])('in %s 2 is refuted', (call) => expect(result(`= case ${call} 2 of (_, _) -> True`)).toBe('crashes'));

  it.each([
    'length [() | (_, _) <- [undefined]] == 1',
    'length [() | !_ <- [undefined]] == 1',
    'maximum [[1, undefined], [1, undefined], [2 :: Int]] == [2]',
    'head (sort [[1, undefined], [1, undefined], [0 :: Int]]) == [0]',
    'seq stuck True',
    'case Strict stuck of Strict _ -> True',
  ])('where the logic is lazier is only conditional: %s', (condition) =>
    expect(result(`= ${condition}`)).toBe('conditional'),
  );

  it('in the precedence of a number is refuted', () =>
    expect(result('= seq (showsPrec undefined (1 :: Int) "") True')).toBe('crashes'));

  it("only since foldr' forces its start has no verdict", () =>
    expect(result("= foldr' const undefined [True]")).toBe('unknown'));

  it('only if it were strict is proved', () =>
    expect(result('= length [() | _ <- [undefined]] == 1')).toBe('proved'));
});
