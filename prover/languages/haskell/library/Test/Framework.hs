-- test-framework. `suites/vocabulary.ts` says what the functions that build a test do with their arguments.
module Test.Framework
  ( TestName, Test, testGroup, plusTestOptions, buildTest, mutuallyExclusive, defaultMain, defaultMainWithArgs
  , defaultMainWithOpts
  ) where

type TestName = String
