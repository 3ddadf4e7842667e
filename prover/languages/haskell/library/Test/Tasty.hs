-- tasty. `suites/vocabulary.ts` says what the functions that build a tree do with their arguments.
module Test.Tasty
  ( TestName, TestTree, testGroup, sequentialTestGroup, dependentTestGroup, inOrderTestGroup, defaultMain
  , defaultMainWithIngredients, adjustOption, localOption, askOption, withResource, after, after_
  ) where

type TestName = String
