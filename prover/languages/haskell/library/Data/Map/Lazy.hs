-- `Map.template.hs` has the functions that `IntMap` has too.
module Data.Map.Lazy
  ( module Data.Map.Lazy
    -- Without a meaning:
  , argSet, fromArgSet, mergeWithKey, showTree, showTreeWith, splitRoot
  ) where

import Data.Set (Set)
import Prelude (Applicative, Bool, Either, Eq, Foldable, Functor, Int, Maybe, Monoid, Ord)
import qualified Zeno.Containers.Maps as M
import qualified Zeno.Containers.MoreMaps as M
import Zeno.Containers.Order (knownOrder, order)

type Map = M.TaggedMap M.Map

fromDescList :: Eq k => [(k, a)] -> Map k a
fromDescList = M.fromDescList knownOrder

fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromDescListWith = M.fromDescListWith knownOrder

fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromDescListWithKey = M.fromDescListWithKey knownOrder

fromDistinctDescList :: [(k, a)] -> Map k a
fromDistinctDescList = M.fromDistinctDescList knownOrder

updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey = M.updateLookupWithKey order

compose :: Ord b => Map b c -> Map a b -> Map a c
compose = M.compose

mapKeys :: Ord j => (k -> j) -> Map k a -> Map j a
mapKeys = M.mapKeys order

mapKeysWith :: Ord j => (a -> a -> a) -> (k -> j) -> Map k a -> Map j a
mapKeysWith = M.mapKeysWith order

mapKeysMonotonic :: (k -> j) -> Map k a -> Map j a
mapKeysMonotonic = M.mapKeysMonotonic knownOrder

updateMin, updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMin = M.updateMin
updateMax = M.updateMax

updateMinWithKey, updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey = M.updateMinWithKey
updateMaxWithKey = M.updateMaxWithKey

lookupIndex :: Ord k => k -> Map k a -> Maybe Int
lookupIndex = M.lookupIndex

findIndex :: Ord k => k -> Map k a -> Int
findIndex = M.findIndex

elemAt :: Int -> Map k a -> (k, a)
elemAt = M.elemAt

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt = M.updateAt

deleteAt, take, drop :: Int -> Map k a -> Map k a
deleteAt = M.deleteAt
take = M.take
drop = M.drop

splitAt :: Int -> Map k a -> (Map k a, Map k a)
splitAt = M.splitAt

valid :: Ord k => Map k a -> Bool
valid = M.valid order
