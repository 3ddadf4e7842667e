-- `Set.template.hs` has the functions that `Set` has too.
module Data.IntSet
  ( module Data.IntSet
    -- Without a meaning:
  , showTree, showTreeWith, splitRoot
  ) where

import Prelude (Bool, Foldable, Functor, Int, Maybe)
import Zeno.Containers.Order (knownOrder, order)
import qualified Zeno.Containers.Sets as S

type IntSet = S.TaggedSet S.IntSet Int
type Key = Int

fromRange :: (Key, Key) -> IntSet
fromRange = S.fromRange

map, mapMonotonic :: (Key -> Key) -> IntSet -> IntSet
map = S.map order
mapMonotonic = S.mapMonotonic order
