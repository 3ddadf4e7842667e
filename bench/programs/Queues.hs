-- A queue of two lists.
module Queues where

import Data.List
import Test.QuickCheck

data Q a = Q [a] [a]

contents (Q f b) = f ++ reverse b

pushQ x (Q f b) = Q f (x:b)

popQ (Q [] []) = Nothing
popQ (Q [] b) = popQ (Q (reverse b) [])
popQ (Q (x:f) b) = Just (x, Q f b)

prop_pop q = fmap (\(x, r) -> x : contents r) (popQ q) == (if null (contents q) then Nothing else Just (contents (q :: Q Bool)))
prop_pushall xs = contents (foldl (flip pushQ) (Q [] []) xs) == (xs :: [Bool])
