import { describe, expect, it } from 'vitest';
import { loadFile } from '../../../index.ts';
import { outcomeWithin } from '../../../testing.ts';
import { language, statuses } from '../testing.ts';

const DECLARATIONS = `
data R = R { x :: Int, (%%) :: Maybe Int } | Int :+ Int | Int \`Q\` Bool | (:*) Int Int deriving Show
infixl 6 :+
data T a = L | N (T a) a [T a] (Int, a) deriving (Eq, Functor, Foldable, Traversable)
newtype A = A Int deriving (Eq, Ord, Show, Num, Enum, Real, Integral)
newtype M a = M (Maybe a) deriving (Eq, Functor, Applicative, Monad)
data Set a = Set [a]
instance Ord a => Eq (Set a) where Set a == Set b = a <= b && b <= a
data W a = W (Set a) deriving Eq
data G where { (:<) :: Int -> Int -> G; (:>) :: Int -> Int -> G } deriving Show
infixl 3 :<
data Pairs a = Pairs [(a, Int)] deriving Foldable
data S = S !Bool Bool
data Wide = ${Array.from({ length: 50 }, (_, i) => `K${i}`).join(' | ')} | P Bool Bool | Z deriving (Eq, Ord)
t = N L 1 [N L 2 [] (0, 3)] (7, 4 :: Int)
`;

/** Refuting the negation has the kernel evaluate the claim. */
function outcome(claim) {
  const source = `{-# LANGUAGE DeriveTraversable, GADTSyntax, GeneralizedNewtypeDeriving #-}${DECLARATIONS}prop = not (${claim})`;
  const file = loadFile('M.hs', { read: (path) => (path === 'M.hs' ? source : undefined), includeDirs: [] });
  const { verdict } = outcomeWithin(file.prepare('prop'), Infinity, { solve: false });
  if (verdict.status !== 'refuted') return verdict.status;
  return verdict.counterexample.crash ? 'crashes' : 'holds';
}

describe('a derived instance', () => {
  it.each([
    'show (Just (R (-1) (Just (-2)))) == "Just (R {x = -1, (%%) = Just (-2)})"',
    'show [1 :+ (-2), 1 `Q` True, (:*) 1 2] == "[1 :+ (-2),1 `Q` True,(:*) 1 2]"',
    'foldr (:) [] (fmap (+ 1) t) == [2, 3, 4, 5] && foldMap (: []) t == [1, 2, 3, 4]',
    'show [1 :< 2, 1 :> 2] == "[1 :< 2,(:>) 1 2]"',
    'not (null (Pairs [undefined]))',
    'traverse Just t == Just t',
    'divMod (A 7) 2 == (3, 1) && [A 1 .. 3] == [1, 2, 3] && show (A (-3)) == "A (-3)"',
    '(do { a <- M (Just 1); return (a + 1) }) == M (Just 2)',
    'W (Set "a") == W (Set "a")',
    '[compare K9 K10, compare K3 K3, compare Z (P True True), compare K49 (P undefined undefined)] == [LT, EQ, GT, LT]',
    'P False True < P True undefined && P True True > P True False && compare (P True True) (P True True) == EQ',
  ])('makes %s hold', (claim) => expect(outcome(claim)).toBe('holds'));

  it('of a newtype does not take a hand-written fmap for a coercion', () => {
    const source = `data Row a = Row [a] deriving Eq
instance Functor Row where fmap f (Row xs) = Row (reverse (map f xs))
class Listed a where { row :: Row a; list :: [a] }
instance Listed Bool where { row = Row list; list = [False, True] }
newtype B = B Bool deriving (Eq, Listed)
prop_row = row == Row [B True, B False]
prop_list = list == [B False, B True]`;
    expect(statuses(language('GeneralizedNewtypeDeriving', source))).toBe('refuted, proved');
  });

  it('is not equality where it may have chosen the more general of two instances', () => {
    const source = `data W a = W a
deriving instance {-# OVERLAPPING #-} Eq (W Int)
instance Eq (W a) where _ == _ = False
data V a = V (W a)
deriving instance Eq (V a)
prop_v n = V (W n) == V (W (n :: Int))
prop_w n = W n == W (n :: Int)`;
    expect(statuses(language('GHC2021', source))).toBe('unsupported, proved');
  });
});

describe('evaluation', () => {
  it.each([
    ['case undefined of A _ -> True', 'holds'],
    ['case undefined of !(A _) -> True', 'crashes'],
    ['A undefined `seq` True', 'crashes'],
    ['case S True undefined of S a _ -> a', 'holds'],
    ['case S undefined True of S _ b -> b', 'crashes'],
  ])('finds that %s %s', (claim, expected) => expect(outcome(claim)).toBe(expected));
});
