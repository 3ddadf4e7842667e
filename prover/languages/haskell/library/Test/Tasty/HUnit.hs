-- tasty-hunit has its own copy of HUnit's assertions, with the same meaning.
module Test.Tasty.HUnit
  ( Assertion, AssertionPredicable, assertFailure, assertBool, assertString, assertEqual, (@=?), (@?=), (@?)
    -- Without a meaning:
  , testCase, testCaseInfo, testCaseSteps
  ) where

import Test.HUnit.Base
