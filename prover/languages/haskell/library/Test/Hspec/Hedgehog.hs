module Test.Hspec.Hedgehog
  ( hedgehog, module Hedgehog
    -- Without a meaning:
  , modifyArgs, modifyMaxSuccess, modifyMaxDiscardRatio, modifyMaxSize, modifyMaxShrinks
  ) where

import Hedgehog

hedgehog :: PropertyT IO () -> PropertyT IO ()
hedgehog steps = steps
