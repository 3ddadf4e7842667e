module Data.Map
  ( module Data.Map.Lazy
    -- Without a meaning:
  , fold, foldWithKey, insertWith', insertWithKey', insertLookupWithKey'
  ) where

import Data.Map.Lazy
import Prelude ()
