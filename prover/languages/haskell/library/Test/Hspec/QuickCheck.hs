module Test.Hspec.QuickCheck
  ( prop, xprop, fprop, modifyArgs, modifyMaxSuccess, modifyMaxDiscardRatio, modifyMaxSize, modifyMaxShrinks
  ) where

import Test.QuickCheck.IO ()
