-- A priority queue as a forest of binomial trees in rising order of degree.
module Binomial where

import Data.List (sort)
import Test.QuickCheck (Property, (==>))

data Tree = Node {degree :: Integer, top :: Integer, below :: [Tree]}
  deriving (Eq, Show)

type Forest = [Tree]

contents :: Forest -> [Integer]
contents [] = []
contents (Node _ x ts : rest) = x : contents ts ++ contents rest

-- A tree of degree d has children of degrees d-1, ..., 0.
binomial :: Tree -> Bool
binomial (Node d _ children) = go d children
  where
    go n [] = n == 0
    go n (t : ts) = degree t == n - 1 && binomial t && go (n - 1) ts

shaped :: Forest -> Bool
shaped ts = all binomial ts && rising (map degree ts)
  where
    rising ds = and (zipWith (<) ds (drop 1 ds))

heapOrdered :: Tree -> Bool
heapOrdered (Node _ x ts) = all (\t -> x <= top t && heapOrdered t) ts

link :: Tree -> Tree -> Tree
link s t
  | top s <= top t = s {degree = degree s + 1, below = t : below s}
  | otherwise = t {degree = degree t + 1, below = s : below t}

carry :: Tree -> Forest -> Forest
carry t [] = [t]
carry t forest@(u : us)
  | degree t < degree u = t : forest
  | otherwise = carry (link t u) us

push :: Integer -> Forest -> Forest
push x = carry (Node 0 x [])

meld :: Forest -> Forest -> Forest
meld [] us = us
meld ts [] = ts
meld (t : ts) (u : us) = case compare (degree t) (degree u) of
  LT -> t : meld ts (u : us)
  GT -> u : meld (t : ts) us
  EQ -> carry (link t u) (meld ts us)

pop :: Forest -> Maybe (Integer, Forest)
pop forest = do
  (t, others) <- smallest forest
  return (top t, meld (reverse (below t)) others)
  where
    smallest [] = Nothing
    smallest (t : ts) = case smallest ts of
      Just (u, us) | top u < top t -> Just (u, t : us)
      _ -> Just (t, ts)

prop_push_shaped :: Integer -> Forest -> Property
prop_push_shaped x f = shaped f ==> shaped (push x f)

prop_meld_shaped :: Forest -> Forest -> Property
prop_meld_shaped f g = shaped f && shaped g ==> shaped (meld f g)

prop_meld_heap_ordered :: Forest -> Forest -> Property
prop_meld_heap_ordered f g = all heapOrdered f && all heapOrdered g ==> all heapOrdered (meld f g)

prop_meld_contents :: Forest -> Forest -> Bool
prop_meld_contents f g = sort (contents (meld f g)) == sort (contents f ++ contents g)

prop_pop_least :: Forest -> Property
prop_pop_least f =
  all heapOrdered f ==> case pop f of
    Nothing -> null f
    Just (x, rest) -> all (x <=) (contents rest)
