-- Every property here is false, or crashes, in a way that only lazy evaluation tells.
module Lazy where

import Zeno

data Pair = Pair !Integer Integer

from :: Integer -> [Integer]
from n = n : from (n + 1)

second :: Pair -> Integer
second (Pair _ n) = n

prop_endless n = prove (take 2 (from n) :=: [n, n])

prop_endless_search n = proveBool (head (dropWhile (< n) (from 0)) < 7)

prop_unused xs = proveBool (fst (length (xs :: [Bool]) < 2, last xs))

prop_first_difference xs = prove ([null xs, head xs] :=: [False, head xs])

prop_strict_field xs = prove (second (Pair (head xs) 1) :=: 1)

prop_large n = givenBool (n > 0) $ prove (n * 100000000000000000000 :=: (100000000000000000000 :: Integer))
