-- `Map.template.hs` has the functions that `Map` has too.
module Data.IntMap.Lazy
  ( module Data.IntMap.Lazy, Key
    -- Without a meaning:
  , mergeWithKey, showTree, showTreeWith, splitRoot
  ) where

import Data.IntSet (IntSet, Key)
import Prelude (Applicative, Bool, Either, Eq, Foldable, Functor, Int, Maybe, Monoid, Ord)
import qualified Zeno.Containers.Maps as M
import qualified Zeno.Containers.MoreMaps as M
import Zeno.Containers.Order (knownOrder, order)

type IntMap = M.TaggedMap M.IntMap Int

updateLookupWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> (Maybe a, IntMap a)
updateLookupWithKey = M.lookupAndUpdate order

compose :: IntMap c -> IntMap Int -> IntMap c
compose = M.compose

mapKeys, mapKeysMonotonic :: (Key -> Key) -> IntMap a -> IntMap a
mapKeys = M.mapKeys order
mapKeysMonotonic = M.mapKeysMonotonic order

mapKeysWith :: (a -> a -> a) -> (Key -> Key) -> IntMap a -> IntMap a
mapKeysWith = M.mapKeysWith order

updateMin, updateMax :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMin f m = M.updateMin f (M.nonEmpty m)
updateMax f m = M.updateMax f (M.nonEmpty m)

updateMinWithKey, updateMaxWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateMinWithKey f m = M.updateMinWithKey f (M.nonEmpty m)
updateMaxWithKey f m = M.updateMaxWithKey f (M.nonEmpty m)
