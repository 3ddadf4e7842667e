-- The names that it adds to `Data.IntMap.Lazy` are those of code for containers 0.5, which is the last to allow their use.
module Data.IntMap (module Data.IntMap, module Data.IntMap.Lazy) where

import Data.IntMap.Lazy
import Prelude ()

fold :: (a -> b -> b) -> b -> IntMap a -> b
fold = foldr

foldWithKey :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldWithKey = foldrWithKey

insertWith' :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith' = insertWith

insertWithKey' :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey' = insertWithKey
