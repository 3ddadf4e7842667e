-- Under a lawful order, these are `nub`.
module Data.Containers.ListUtils (nubOrd, nubOrdOn, nubInt, nubIntOn) where

import Data.List (nub)

nubOrd :: Ord a => [a] -> [a]
nubOrd xs = nub xs

nubOrdOn :: Ord b => (a -> b) -> [a] -> [a]
nubOrdOn _ [] = []
nubOrdOn key (x : xs) = seq (key x) (x : filter (\y -> key x /= key y) (nubOrdOn key xs))

nubInt :: [Int] -> [Int]
nubInt = nubOrd

nubIntOn :: (a -> Int) -> [a] -> [a]
nubIntOn = nubOrdOn
