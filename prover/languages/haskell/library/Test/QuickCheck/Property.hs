-- The connectives, and the wrappers that only bear on how a test is run or reported.
module Test.QuickCheck.Property
  ( Property, Testable (..), Discard (..), (==>), (===), (=/=), (.&&.), (.&.), (.||.), conjoin, disjoin, forAll
  , forAllBlind, forAllShow, forAllShrink, forAllShrinkBlind, forAllShrinkShow, label, collect, classify, cover
  , tabulate, coverTable, counterexample, printTestCase, whenFail, whenFail', once, again, verbose, verboseShrinking
  , noShrinking, checkCoverage, mapSize, withMaxSuccess, withMaxSize, withMaxShrinks, withDiscardRatio
    -- Without a meaning:
  , checkCoverageWith, expectFailure, idempotentIOProperty, ioProperty, shrinking
  , stdConfidence, total, within, discardAfter, witness, callback, exception, failed, formatException, ioRose, joinRose
  , liftBool, mapProp, mapResult, mapRoseResult, mapTotalResult, morallyDubiousIOProperty, onRose, protect, protectProp
  , protectResult, protectResults, protectRose, reduceRose, rejected, showCounterexample, succeeded
  , Callback (PostFinalFailure, PostTest), CallbackKind (Counterexample, NotCounterexample), Prop (MkProp, unProp)
  , MkProperty (MkProperty, unProperty), Rose (IORose, MkRose)
  , Result
      ( MkResult, abort, callbacks, classes, expect, labels, maybeCheckCoverage
      , maybeNumTests, ok, reason, requiredCoverage, tables, testCase, theException
      )
  ) where

import Test.QuickCheck.Logic

infixr 0 ==>
infixr 1 .&&., .&., .||.
infix 4 ===, =/=

(==>) :: Testable p => Bool -> p -> Property
premise ==> p = implies premise (property p)

(===), (=/=) :: Eq a => a -> a -> Property
x === y = holds (x == y)
x =/= y = holds (x /= y)

-- A disjunction fails only if both sides fail. If a side is discarded, so is the whole test.
(.&&.), (.&.), (.||.) :: (Testable p, Testable q) => p -> q -> Property
p .&&. q = both (property p) (property q)
p .&. q = both (property p) (property q)
p .||. q = oneOf (property p) (property q)

conjoin, disjoin :: Testable p => [p] -> Property
conjoin [] = holds True
conjoin [p] = property p
conjoin (p : ps) = both (property p) (conjoin ps)
disjoin [] = holds False
disjoin [p] = property p
disjoin (p : ps) = oneOf (property p) (disjoin ps)

once, again, verbose, verboseShrinking, noShrinking, checkCoverage :: Testable p => p -> Property
once = property
again = property
verbose = property
verboseShrinking = property
noShrinking = property
checkCoverage = property

forAllBlind :: Testable p => Gen a -> (a -> p) -> Property
forAllBlind = forAll

-- Each function below has the form `wrapper x _ = meaning x`, so that `scope/labels.ts` can tell
-- the arguments that are no part of the claim. `translate/labels.ts` says which of them a test evaluates.

forAllShow :: Testable p => Gen a -> (a -> String) -> (a -> p) -> Property
forAllShow values _ = forAll values

forAllShrink :: forall a p. Testable p => Gen a -> (a -> [a]) -> (a -> p) -> Property
forAllShrink values _ = forAll values

forAllShrinkBlind :: Testable p => Gen a -> (a -> [a]) -> (a -> p) -> Property
forAllShrinkBlind values _ = forAll values

forAllShrinkShow :: Testable p => Gen a -> (a -> [a]) -> (a -> String) -> (a -> p) -> Property
forAllShrinkShow values _ _ = forAll values

label, counterexample, printTestCase :: Testable p => String -> p -> Property
label _ = property
counterexample _ = property
printTestCase _ = property

collect :: (Show a, Testable p) => a -> p -> Property
collect _ = property

classify :: Testable p => Bool -> String -> p -> Property
classify _ _ = property

cover :: Testable p => percent -> Bool -> String -> p -> Property
cover _ _ _ = property

tabulate :: Testable p => String -> [String] -> p -> Property
tabulate _ _ = property

coverTable :: Testable p => String -> [(String, percent)] -> p -> Property
coverTable _ _ = property

whenFail, whenFail' :: Testable p => action -> p -> Property
whenFail _ = property
whenFail' _ = property

mapSize :: Testable p => (Int -> Int) -> p -> Property
mapSize _ = property

withMaxSuccess, withMaxSize, withMaxShrinks, withDiscardRatio :: Testable p => Int -> p -> Property
withMaxSuccess _ = property
withMaxSize _ = property
withMaxShrinks _ = property
withDiscardRatio _ = property
