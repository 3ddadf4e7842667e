module Data.IntMap
  ( module Data.IntMap.Lazy
    -- Without a meaning:
  , fold, foldWithKey, insertWith', insertWithKey'
  ) where

import Data.IntMap.Lazy
import Prelude ()
