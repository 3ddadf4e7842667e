-- The types of Hedgehog's generators. One is read as the description of its values that QuickCheck's is.
module Hedgehog.Internal.Gen (Gen, GenT, MonadGen) where

import Control.Applicative
import Control.Monad
import Data.Functor.Identity
import Test.QuickCheck.Logic hiding (Gen)
import qualified Test.QuickCheck.Logic as Logic

newtype GenT m a = GenT (Logic.Gen a)

type Gen = GenT Identity

foreign import prim "identity" describing :: Logic.Gen a -> GenT m a
foreign import prim "identity" description :: GenT m a -> Logic.Gen a

class Monad m => MonadGen m where
  ofValues :: Logic.Gen a -> m a
  valuesOf :: m a -> Logic.Gen a

instance MonadGen (GenT m) where
  ofValues = describing
  valuesOf = description

instance Functor (GenT m) where
  fmap f values = describing (fmap f (description values))

-- Unlike QuickCheck, Hedgehog runs a generator whose value is not used, and that may discard the test.
instance Applicative (GenT m) where
  pure x = describing (Yielding x)
  functions <*> values = describing (description functions <*> description values)
  first *> second = describing (andThen (description first) (\_ -> description second))

instance Monad (GenT m) where
  values >>= next = describing (andThen (description values) (\x -> description (next x)))

instance MonadFail (GenT m) where
  fail message = error message

instance Alternative (GenT m) where
  empty = describing NoValue

instance MonadPlus (GenT m)

instance Semigroup a => Semigroup (GenT m a) where
  first <> second = (<>) <$> first <*> second

instance Monoid a => Monoid (GenT m a) where
  mempty = pure mempty
