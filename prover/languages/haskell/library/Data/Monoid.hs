module Data.Monoid
  ( Monoid (..), (<>), Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..), First (..), Last (..)
    -- Without a meaning:
  , Alt (Alt, getAlt), Ap (Ap, getAp)
  ) where

import Prelude
import Prelude (All (All, getAll), Any (Any, getAny), combined, stimes, stimesIdempotentMonoid, stimesMonoid)

newtype Dual a = Dual { getDual :: a } deriving (Eq, Ord, Bounded, Show, Functor)
newtype Endo a = Endo { appEndo :: a -> a }
newtype Sum a = Sum { getSum :: a } deriving (Eq, Ord, Bounded, Show, Functor)
newtype Product a = Product { getProduct :: a } deriving (Eq, Ord, Bounded, Show, Functor)
newtype First a = First { getFirst :: Maybe a } deriving (Eq, Ord, Show, Functor, Foldable)
newtype Last a = Last { getLast :: Maybe a } deriving (Eq, Ord, Show, Functor, Foldable)

instance Semigroup a => Semigroup (Dual a) where
  Dual x <> Dual y = Dual (y <> x)
  stimes n (Dual x) = Dual (stimes n x)

instance Monoid a => Monoid (Dual a) where
  mempty = Dual mempty

instance Semigroup (Endo a) where
  Endo f <> Endo g = Endo (f . g)
  stimes = stimesMonoid

instance Monoid (Endo a) where
  mempty = Endo id

instance Num a => Semigroup (Sum a) where
  Sum x <> Sum y = Sum (x + y)
  stimes n (Sum x) = Sum (fromIntegral n * x)

instance Num a => Monoid (Sum a) where
  mempty = Sum 0
  mconcat xs = combined xs

instance Num a => Semigroup (Product a) where
  Product x <> Product y = Product (x * y)
  stimes n (Product x) = Product (x ^ n)

instance Num a => Monoid (Product a) where
  mempty = Product 1
  mconcat xs = combined xs

instance Semigroup (First a) where
  First Nothing <> later = later
  first <> _ = first
  stimes = stimesIdempotentMonoid

instance Monoid (First a) where
  mempty = First Nothing

instance Semigroup (Last a) where
  earlier <> Last Nothing = earlier
  _ <> later = later
  stimes = stimesIdempotentMonoid

instance Monoid (Last a) where
  mempty = Last Nothing

instance Applicative First where
  pure x = First (Just x)
  First f <*> First m = First (f <*> m)

instance Monad First where
  First m >>= f = First (m >>= getFirst . f)

instance Traversable First where
  traverse f (First m) = fmap First (traverse f m)

instance Applicative Last where
  pure x = Last (Just x)
  Last f <*> Last m = Last (f <*> m)

instance Monad Last where
  Last m >>= f = Last (m >>= getLast . f)

instance Traversable Last where
  traverse f (Last m) = fmap Last (traverse f m)
