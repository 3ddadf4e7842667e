-- Insertion sort gives an ordered list with the same elements.
module Sorting where

import Prelude ()
import Lists
import Numbers
import Zeno

place :: Nat -> [Nat] -> [Nat]
place n (x : xs) | x <= n = x : place n xs
place n xs = n : xs

sort :: [Nat] -> [Nat]
sort [] = []
sort (x : xs) = place x (sort xs)

ascending :: [Nat] -> Bool
ascending (x : y : ys)
  | x <= y = ascending (y : ys)
  | otherwise = False
ascending _ = True

count :: Nat -> [Nat] -> Nat
count _ [] = Zero
count n (x : xs) = if n == x then Succ (count n xs) else count n xs

prop_sort_ascending xs = proveBool (ascending (sort xs))

prop_sort_count n xs = prove (count n (sort xs) :=: count n xs)

prop_sort_length xs = prove (length (sort xs) :=: length xs)

-- False: the two halves still have to be merged.
prop_sort_append xs ys = prove (sort (xs ++ ys) :=: sort xs ++ sort ys)
