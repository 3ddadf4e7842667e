-- Test drivers for Template Haskell, none of which has a meaning.
module Test.QuickCheck.All
  ( allProperties, forAllProperties, monomorphic, polyQuickCheck, polyVerboseCheck, quickCheckAll, verboseCheckAll
  ) where
