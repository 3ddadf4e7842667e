-- The strict interface of LAZY. Its other functions are taken to be the lazy ones, which can only hide a crash.
module STRICT (module STRICT, module LAZY) where

import LAZY hiding (adjust, alter, fromList, fromListWith, insert, insertWith, map, mapWithKey, singleton)
import Prelude (Maybe, Ord)
import Zeno.Containers.Order (order)
import qualified Zeno.Containers.StrictMaps as M

singleton :: k -> a -> Map k a
singleton = M.singleton

fromList :: Ord k => [(k, a)] -> Map k a
fromList = M.fromList order

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith = M.fromListWith order

insert :: Ord k => k -> a -> Map k a -> Map k a
insert = M.insert order

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith = M.insertWith order

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust = M.adjust order

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter = M.alter order

map :: (a -> b) -> Map k a -> Map k b
map = M.map

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey = M.mapWithKey
