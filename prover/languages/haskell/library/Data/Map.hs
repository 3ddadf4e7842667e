-- The names that it adds to `Data.Map.Lazy` are those of code for containers 0.5, which is the last to allow their use.
module Data.Map (module Data.Map, module Data.Map.Lazy) where

import Data.Map.Lazy
import Prelude (Maybe, Ord)

fold :: (a -> b -> b) -> b -> Map k a -> b
fold = foldr

foldWithKey :: (k -> a -> b -> b) -> b -> Map k a -> b
foldWithKey = foldrWithKey

insertWith' :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith' = insertWith

insertWithKey' :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey' = insertWithKey

insertLookupWithKey' :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey' = insertLookupWithKey
