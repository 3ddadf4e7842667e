import { expect, it } from 'vitest';
import { language, statuses } from '../testing.ts';

it('coerces under functions, lists and datatypes', () => {
  const source = `import Data.Coerce
newtype Age = Age Int deriving Eq
data Tree a = Leaf | Node (Tree a) a (Tree a) deriving (Eq, Functor)
older :: Age -> Age
older = coerce ((+ 1) :: Int -> Int)
prop_function n = older (Age n) == Age (n + 1)
prop_list ns = coerce (ns :: [Int]) == map Age ns
prop_tree t = coerce (t :: Tree Int) == fmap Age t
prop_same a = older a == a
prop_any :: (Coercible a b, Eq b) => a -> b -> Bool
prop_any x y = coerce x == y`;
  expect(statuses(source)).toBe('proved, proved, proved, refuted, unsupported');
});

it('takes a type that only the coercion has from the other side', () => {
  const source = `import Data.Coerce
import qualified Data.Set as Set
newtype Bag a = Bag (Set.Set a)
has :: Ord a => a -> Bag a -> Bool
has = coerce Set.member
prop_has n = has n (Bag (Set.singleton (n :: Int)))`;
  expect(statuses(source)).toBe('proved');
});

it('derives an instance via another type', () => {
  const source = `import Data.Monoid
newtype Parity = Parity Int
instance Eq Parity where Parity m == Parity n = even m == even n
newtype Score = Score Int deriving (Semigroup, Monoid) via (Sum Int) deriving Eq via Parity
points (Score n) = n
prop_sum m n = points (Score m <> Score n <> mempty) == m + n
prop_parity = Score 1 == Score 3
prop_equal m n = (Score m == Score n) == (m == n)`;
  expect(statuses(language('DerivingVia', source))).toBe('proved, proved, refuted');
});

it('uses a default with a signature where an instance meets it', () => {
  const source = `import GHC.Generics
class Ranked a where
  rank :: a -> Int
  default rank :: Enum a => a -> Int
  rank x = fromEnum x + 1
  name :: a -> String
  default name :: Generic a => a -> String
  name _ = "generic"
data Suit = Clubs | Hearts deriving (Enum, Generic, Ranked)
instance Ranked Bool
instance Ranked [a] where rank = length
prop_suit s = rank (s :: Suit) > 0
prop_own b = rank (b :: Bool) == rank [b]
prop_generic = name Clubs == "generic"`;
  expect(statuses(language('DefaultSignatures, DeriveAnyClass', source))).toBe(
    'proved, refuted, unsupported',
  );
});
