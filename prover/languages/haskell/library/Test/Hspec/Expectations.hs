-- hspec's expectations. Those about what an action does have no meaning.
module Test.Hspec.Expectations
  ( Expectation, expectationFailure, shouldBe, shouldNotBe, shouldSatisfy, shouldNotSatisfy, shouldStartWith
  , shouldEndWith, shouldContain, shouldNotContain, shouldMatchList
    -- Without a meaning:
  , shouldReturn, shouldNotReturn, shouldThrow, Selector, anyException, anyErrorCall, anyIOException, anyArithException
  , errorCall, HasCallStack
  ) where

import Prelude
import Prelude (asserting)
import Data.List (isInfixOf, isPrefixOf, isSuffixOf, (\\))

infix 1 `shouldBe`, `shouldNotBe`, `shouldSatisfy`, `shouldNotSatisfy`, `shouldStartWith`, `shouldEndWith`
infix 1 `shouldContain`, `shouldNotContain`, `shouldMatchList`

type Expectation = IO ()

expectationFailure :: String -> Expectation
expectationFailure _ = asserting False

shouldBe, shouldNotBe :: (Show a, Eq a) => a -> a -> Expectation
shouldBe x y = asserting (x == y)
shouldNotBe x y = asserting (x /= y)

shouldSatisfy, shouldNotSatisfy :: Show a => a -> (a -> Bool) -> Expectation
shouldSatisfy x p = asserting (p x)
shouldNotSatisfy x p = asserting (not (p x))

shouldStartWith, shouldEndWith, shouldContain, shouldNotContain, shouldMatchList :: (Show a, Eq a) => [a] -> [a] -> Expectation
shouldStartWith xs part = asserting (isPrefixOf part xs)
shouldEndWith xs part = asserting (isSuffixOf part xs)
shouldContain xs part = asserting (isInfixOf part xs)
shouldNotContain xs part = asserting (not (isInfixOf part xs))
shouldMatchList xs ys = asserting (null (xs \\ ys) && null (ys \\ xs))
