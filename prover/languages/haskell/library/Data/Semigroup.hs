module Data.Semigroup
  ( Semigroup ((<>), sconcat, stimes), Min (..), Max (..), First (..), Last (..)
  , Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..)
    -- Without a meaning:
  , stimesMonoid, stimesIdempotent, stimesIdempotentMonoid, mtimesDefault, diff, cycle1
  , Arg (Arg), ArgMin, ArgMax, WrappedMonoid (WrapMonoid, unwrapMonoid), NonEmpty ((:|))
  ) where

import Data.Monoid (All (..), Any (..), Dual (..), Endo (..), Product (..), Sum (..))
import Prelude
import Prelude (combined)

newtype Min a = Min { getMin :: a } deriving (Eq, Ord, Bounded, Show, Functor, Foldable)
newtype Max a = Max { getMax :: a } deriving (Eq, Ord, Bounded, Show, Functor, Foldable)
newtype First a = First { getFirst :: a } deriving (Eq, Ord, Bounded, Show, Functor, Foldable)
newtype Last a = Last { getLast :: a } deriving (Eq, Ord, Bounded, Show, Functor, Foldable)

instance Ord a => Semigroup (Min a) where
  Min x <> Min y = Min (min x y)

instance (Ord a, Bounded a) => Monoid (Min a) where
  mempty = maxBound
  mconcat xs = combined xs

instance Ord a => Semigroup (Max a) where
  Max x <> Max y = Max (max x y)

instance (Ord a, Bounded a) => Monoid (Max a) where
  mempty = minBound
  mconcat xs = combined xs

instance Semigroup (First a) where
  first <> _ = first

instance Semigroup (Last a) where
  _ <> later = later

-- Without a meaning:
instance Enum a => Enum (Min a)
instance Enum a => Enum (Max a)
instance Enum a => Enum (First a)
instance Enum a => Enum (Last a)
