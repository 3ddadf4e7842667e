-- QuickCheck. Its test drivers and most of its generators are named, but have no meaning.
module Test.QuickCheck
  ( Property, Testable (..), Discard (..), (==>), (===), (=/=), (.&&.), (.&.), (.||.), conjoin, disjoin, forAll
  , forAllBlind, forAllShow, forAllShrink, forAllShrinkBlind, forAllShrinkShow, label, collect, classify, cover
  , tabulate, coverTable, counterexample, printTestCase, whenFail, whenFail', once, again, verbose, verboseShrinking
  , noShrinking, checkCoverage, mapSize, withMaxSuccess, withMaxSize, withMaxShrinks, withDiscardRatio, Gen, choose
  , chooseInt, chooseInteger, chooseBoundedIntegral, chooseEnum, elements, Fun (..), FunPattern (..), applyFun
  , applyFun2, applyFun3, Function (..), module Test.QuickCheck.All, module Test.QuickCheck.Arbitrary
  , module Test.QuickCheck.Modifiers
    -- Without a meaning:
  , checkCoverageWith, expectFailure, idempotentIOProperty, ioProperty, shrinking
  , stdConfidence, total, within, discardAfter, witness, chooseAny, frequency, generate, getSize, growingElements
  , infiniteListOf, listOf, listOf1, oneof, resize, sample, sample', scale, shuffle, sized, sublistOf, suchThat
  , suchThatMap, suchThatMaybe, variant, vectorOf, functionBoundedEnum, functionIntegral, functionMap, functionRealFrac
  , functionShow, functionVoid, discard, labelledExamples, labelledExamplesResult, labelledExamplesWith
  , labelledExamplesWithResult, Confidence (Confidence, certainty, tolerance), isSuccess, quickCheck, quickCheckResult
  , quickCheckWith, quickCheckWithResult, recheck, stdArgs, verboseCheck, verboseCheckResult, verboseCheckWith
  , verboseCheckWithResult, Args (Args, chatty, maxDiscardRatio, maxShrinks, maxSize, maxSuccess, replay)
  , withNumTests, withProgress, TestProgress (TestProgress), Witness (Wit), coerceWitness, castWitness
  , Every (Every, getEvery), Some (Some, getSome)
  , Result
      ( Failure, GaveUp, NoExpectedFailure, Success, classes, failingClasses, failingLabels
      , failingTestCase, labels, numDiscarded, numShrinkFinal, numShrinkTries, numShrinks, numTests
      , output, reason, tables, theException, usedSeed, usedSize
      )
  ) where

import Test.QuickCheck.All
import Test.QuickCheck.Arbitrary
import Test.QuickCheck.Function
import Test.QuickCheck.Gen
import Test.QuickCheck.Modifiers
import Test.QuickCheck.Property
