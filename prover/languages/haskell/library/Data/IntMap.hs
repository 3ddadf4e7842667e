module Data.IntMap
  ( module Data.IntMap.Lazy
    -- Without a meaning:
  , fold, foldWithKey, insertWith', insertWithKey', showTree, showTreeWith
  ) where

import Data.IntMap.Lazy
import Prelude ()
