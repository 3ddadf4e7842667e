-- HUnit's assertions, and the names of its groups.
module Test.HUnit.Base
  ( Assertion, AssertionPredicable, assertFailure, assertBool, assertString, assertEqual, (@=?), (@?=), (@?)
    -- Without a meaning:
  , Test (TestCase, TestList, TestLabel), Testable (test), Assertable (assert), (~:), (~=?), (~?=), (~?)
  ) where

import Prelude
import Prelude (asserting)

infix 1 @?, @=?, @?=

type Assertion = IO ()

assertFailure :: String -> IO a
assertFailure _ = asserting False

assertBool :: String -> Bool -> Assertion
assertBool _ b = asserting b

assertString :: String -> Assertion
assertString complaint = asserting (null complaint)

assertEqual :: (Eq a, Show a) => String -> a -> a -> Assertion
assertEqual _ expected actual = asserting (actual == expected)

(@=?), (@?=) :: (Eq a, Show a) => a -> a -> Assertion
expected @=? actual = asserting (actual == expected)
actual @?= expected = asserting (actual == expected)

class AssertionPredicable t where
  truthOf :: t -> Bool

instance AssertionPredicable Bool where
  truthOf b = b

(@?) :: AssertionPredicable t => t -> String -> Assertion
claim @? _ = asserting (truthOf claim)
