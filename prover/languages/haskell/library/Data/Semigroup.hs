module Data.Semigroup
  ( Semigroup ((<>), sconcat, stimes), Min (..), Max (..), First (..), Last (..)
  , Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..)
  , stimesMonoid, stimesIdempotent, stimesIdempotentMonoid, diff, Arg (..), ArgMin, ArgMax, WrappedMonoid (..)
  , NonEmpty (..)
    -- Without a meaning:
  , mtimesDefault, cycle1, Option (Option, getOption), option
  ) where

import Data.List.NonEmpty (NonEmpty (..))
import Data.Monoid (All (..), Any (..), Dual (..), Endo (..), Product (..), Sum (..))
import Prelude
import Prelude (combined, sconcat, stimes, stimesDefault, stimesIdempotent, stimesIdempotentMonoid, stimesMonoid)

newtype Min a = Min { getMin :: a } deriving (Eq, Ord, Bounded, Show, Functor, Foldable)
newtype Max a = Max { getMax :: a } deriving (Eq, Ord, Bounded, Show, Functor, Foldable)
newtype First a = First { getFirst :: a } deriving (Eq, Ord, Bounded, Show, Functor, Foldable)
newtype Last a = Last { getLast :: a } deriving (Eq, Ord, Bounded, Show, Functor, Foldable)

instance Ord a => Semigroup (Min a) where
  Min x <> Min y = Min (min x y)
  stimes = stimesIdempotent

instance (Ord a, Bounded a) => Monoid (Min a) where
  mempty = maxBound
  mconcat xs = combined xs

instance Ord a => Semigroup (Max a) where
  Max x <> Max y = Max (max x y)
  stimes = stimesIdempotent

instance (Ord a, Bounded a) => Monoid (Max a) where
  mempty = minBound
  mconcat xs = combined xs

instance Semigroup (First a) where
  first <> _ = first
  stimes = stimesIdempotent

instance Semigroup (Last a) where
  _ <> later = later
  stimes = stimesIdempotent

diff :: Semigroup m => m -> Endo m
diff x = Endo (x <>)

newtype WrappedMonoid m = WrapMonoid { unwrapMonoid :: m } deriving (Eq, Ord, Bounded, Show)

instance Monoid m => Semigroup (WrappedMonoid m) where
  WrapMonoid x <> WrapMonoid y = WrapMonoid (mappend x y)
  stimes = stimesDefault

instance Monoid m => Monoid (WrappedMonoid m) where
  mempty = WrapMonoid mempty

-- It is compared by its first field alone.
data Arg a b = Arg a b deriving (Show, Functor, Traversable)
type ArgMin a b = Min (Arg a b)
type ArgMax a b = Max (Arg a b)

instance Foldable (Arg a) where
  foldMap f (Arg _ y) = f y

instance Eq a => Eq (Arg a b) where
  Arg x _ == Arg y _ = x == y

instance Ord a => Ord (Arg a b) where
  compare (Arg x _) (Arg y _) = compare x y
  min first@(Arg x _) second@(Arg y _) = if x <= y then first else second
  max first@(Arg x _) second@(Arg y _) = if x >= y then first else second

-- Without a meaning:
instance Enum a => Enum (Min a)
instance Enum a => Enum (Max a)
instance Enum a => Enum (First a)
instance Enum a => Enum (Last a)
