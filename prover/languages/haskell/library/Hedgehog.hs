{-# LANGUAGE GeneralizedNewtypeDeriving #-}
-- Hedgehog's properties. `suites/vocabulary.ts` says what its groups and drivers do with their arguments.
module Hedgehog
  ( Property, PropertyT, TestT, MonadTest, property, test, forAll, forAllWith, discard, (===), (/==), assert, diff
  , tripping, success, failure, eval, evalMaybe, evalEither, annotate, annotateShow, footnote, footnoteShow, classify
  , cover, label, collect, LabelName, withTests, withDiscards, withShrinks, withRetries, TestLimit, DiscardLimit
  , ShrinkLimit, ShrinkRetries, Gen, GenT, MonadGen, Range, Size (..)
    -- Without a meaning:
  , Group (Group, groupName, groupProperties), PropertyName, GroupName, check, recheck, checkParallel, checkSequential
  , discover, discoverPrefix, evalNF, evalM, evalIO, evalEitherM, evalMaybeM, evalExceptT, withConfidence
  , verifiedTermination
  ) where

import Control.Applicative
import Control.Monad
import Hedgehog.Internal.Gen (Gen, GenT, MonadGen, description)
import Hedgehog.Range (Range, Size (..))
import Test.QuickCheck.Logic (both, holds, quantify)
import qualified Test.QuickCheck.Logic as Logic
import qualified Test.QuickCheck.Property as QuickCheck

infix 4 ===, /==

data Property

-- A step is a formula, given the rest of the test. The labels so far are handed along, as only a test that passes
-- evaluates them.
type Step a = (a -> Logic.Property -> Logic.Property) -> Logic.Property -> Logic.Property

newtype PropertyT m a = PropertyT (Step a)

type TestT = PropertyT

foreign import prim "identity" step :: Step a -> PropertyT m a
foreign import prim "identity" run :: PropertyT m a -> Step a
foreign import prim "identity" stating :: Logic.Property -> Property

-- As `flip`, but the argument keeps the name that the user gave it.
foreign import prim "flip" flipped :: (a -> b -> c) -> b -> a -> c

formula :: PropertyT m a -> Logic.Property
formula steps = run steps (\_ labels -> labels) (holds True)

property :: PropertyT IO () -> Property
property steps = stating (formula steps)

-- hspec runs the steps themselves.
instance Logic.Testable (PropertyT m a) where
  property = formula

instance Functor (PropertyT m) where
  fmap f steps = step (\rest -> run steps (\x -> rest (f x)))

instance Applicative (PropertyT m) where
  pure x = step (\rest -> rest x)
  functions <*> steps = step (\rest -> run functions (\f -> run steps (\x -> rest (f x))))
  first *> second = step (\rest -> run first (\_ -> run second rest))

instance Monad (PropertyT m) where
  steps >>= next = step (\rest -> run steps (flipped (\x -> run (next x)) rest))
  first >> second = step (\rest -> run first (\_ -> run second rest))

instance MonadFail (PropertyT m) where
  fail _ = step (\_ _ -> holds False)

instance Alternative (PropertyT m) where
  empty = discard

instance MonadPlus (PropertyT m)

class Monad m => MonadTest m where
  testing :: Step a -> m a

instance MonadTest (PropertyT m) where
  testing = step

test :: PropertyT m a -> PropertyT m a
test steps = steps

forAll :: (Monad m, Show a) => Gen a -> PropertyT m a
forAll values = step (\rest labels -> quantify (description values) rest (\x -> rest x labels))

forAllWith :: Monad m => (a -> String) -> Gen a -> PropertyT m a
forAllWith _ values = step (\rest labels -> quantify (description values) rest (\x -> rest x labels))

discard :: PropertyT m a
discard = step (\_ _ -> holds True)

assert :: MonadTest m => Bool -> m ()
assert claim = testing (\rest labels -> both (holds claim) (rest () labels))

(===), (/==) :: (MonadTest m, Eq a, Show a) => a -> a -> m ()
x === y = assert (x == y)
x /== y = assert (x /= y)

diff :: (MonadTest m, Show a, Show b) => a -> (a -> b -> Bool) -> b -> m ()
diff x relation y = assert (relation x y)

tripping :: (MonadTest m, Applicative f, Show b, Show (f a), Eq (f a)) => a -> (a -> b) -> (b -> f a) -> m ()
tripping x encode decode = assert (pure x == decode (encode x))

success :: MonadTest m => m ()
success = testing (\rest -> rest ())

failure :: MonadTest m => m a
failure = testing (\_ _ -> holds False)

eval :: MonadTest m => a -> m a
eval x = testing (\rest labels -> x `seq` rest x labels)

evalMaybe :: (MonadTest m, Show a) => Maybe a -> m a
evalMaybe found = testing (\rest labels -> case found of { Nothing -> holds False; Just x -> rest x labels })

evalEither :: (MonadTest m, Show e) => Either e a -> m a
evalEither found = testing (\rest labels -> case found of { Left _ -> holds False; Right x -> rest x labels })

-- Only the report of a failure evaluates these.
annotate, footnote :: MonadTest m => String -> m ()
annotate _ = success
footnote _ = success

annotateShow, footnoteShow :: (MonadTest m, Show a) => a -> m ()
annotateShow _ = success
footnoteShow _ = success

type LabelName = String

newtype CoverPercentage = CoverPercentage Integer
  deriving (Eq, Ord, Num)

label :: MonadTest m => LabelName -> m ()
label name = testing (\rest labels -> rest () (QuickCheck.label name labels))

collect :: (MonadTest m, Show a) => a -> m ()
collect x = testing (\rest labels -> rest () (QuickCheck.label (show x) labels))

classify :: MonadTest m => LabelName -> Bool -> m ()
classify name isCovered =
  testing (\rest labels -> rest () (QuickCheck.label name (QuickCheck.classify isCovered "" labels)))

-- Coverage is a matter of a whole run, and adds no claim about one test.
cover :: MonadTest m => CoverPercentage -> LabelName -> Bool -> m ()
cover _ name isCovered = classify name isCovered

newtype TestLimit = TestLimit Int
  deriving (Eq, Ord, Num, Enum, Real, Integral)

type DiscardLimit = TestLimit
type ShrinkLimit = TestLimit
type ShrinkRetries = TestLimit

withTests, withDiscards, withShrinks, withRetries :: TestLimit -> Property -> Property
withTests _ claim = claim
withDiscards _ claim = claim
withShrinks _ claim = claim
withRetries _ claim = claim
