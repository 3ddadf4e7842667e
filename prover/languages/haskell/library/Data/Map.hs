module Data.Map
  ( module Data.Map.Lazy
    -- Without a meaning:
  , fold, foldWithKey, insertWith', insertWithKey', insertLookupWithKey', showTree, showTreeWith
  ) where

import Data.Map.Lazy
import Prelude ()
