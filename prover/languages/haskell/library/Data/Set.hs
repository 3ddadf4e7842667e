-- `Set.template.hs` has the functions that `IntSet` has too.
module Data.Set
  ( module Data.Set
    -- Without a meaning:
  , showTree, showTreeWith, splitRoot
  ) where

import Prelude (Bool, Either, Eq, Foldable, Functor, Int, Maybe, Ord)
import Zeno.Containers.Order (knownOrder, order)
import qualified Zeno.Containers.Sets as S

type Set = S.TaggedSet S.Set

fromDescList :: Eq a => [a] -> Set a
fromDescList = S.fromDescList knownOrder

fromDistinctDescList :: [a] -> Set a
fromDistinctDescList = S.fromDistinctDescList knownOrder

powerSet :: Set a -> Set (Set a)
powerSet = S.powerSet

cartesianProduct :: Set a -> Set b -> Set (a, b)
cartesianProduct = S.cartesianProduct

disjointUnion :: Set a -> Set b -> Set (Either a b)
disjointUnion = S.disjointUnion

map :: Ord b => (a -> b) -> Set a -> Set b
map = S.map order

mapMonotonic :: (a -> b) -> Set a -> Set b
mapMonotonic = S.mapMonotonic knownOrder

lookupMin, lookupMax :: Set a -> Maybe a
lookupMin = S.lookupMin
lookupMax = S.lookupMax

lookupIndex :: Ord a => a -> Set a -> Maybe Int
lookupIndex = S.lookupIndex

findIndex :: Ord a => a -> Set a -> Int
findIndex = S.findIndex

elemAt :: Int -> Set a -> a
elemAt = S.elemAt

deleteAt, take, drop :: Int -> Set a -> Set a
deleteAt = S.deleteAt
take = S.take
drop = S.drop

splitAt :: Int -> Set a -> (Set a, Set a)
splitAt = S.splitAt

valid :: Ord a => Set a -> Bool
valid = S.valid order
