-- Properties of monadic code, none of which has a meaning.
module Test.QuickCheck.Monadic
  ( assert, assertWith, forAllM, monadic, monadic', monadicIO, monadicST, monitor, pick, pre, run, runSTGen, stop, wp
  , PropertyM (MkPropertyM, unPropertyM)
  ) where
