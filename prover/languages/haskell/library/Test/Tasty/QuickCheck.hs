module Test.Tasty.QuickCheck
  ( module Test.QuickCheck
    -- Without a meaning:
  , testProperty, testProperties, QuickCheckTests (QuickCheckTests), QuickCheckMaxSize (QuickCheckMaxSize)
  ) where

import Test.QuickCheck hiding
  ( quickCheck, Args (..), Result, stdArgs, quickCheckWith, quickCheckWithResult, quickCheckResult, verboseCheck
  , verboseCheckWith, verboseCheckWithResult, verboseCheckResult, verbose, allProperties, forAllProperties
  , quickCheckAll, verboseCheckAll
  )
