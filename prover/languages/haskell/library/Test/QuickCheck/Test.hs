-- Test drivers, none of which has a meaning.
module Test.QuickCheck.Test
  ( isSuccess, quickCheck, quickCheckResult, quickCheckWith, quickCheckWithResult, recheck, stdArgs, verboseCheck
  , verboseCheckResult, verboseCheckWith, verboseCheckWithResult
  , Args (Args, chatty, maxDiscardRatio, maxShrinks, maxSize, maxSuccess, replay)
  , Result
      ( Failure, GaveUp, NoExpectedFailure, Success, classes, failingClasses, failingLabels
      , failingTestCase, labels, numDiscarded, numShrinkFinal, numShrinkTries, numShrinks, numTests
      , output, reason, tables, theException, usedSeed, usedSize
      )
  , test, withState
  ) where
