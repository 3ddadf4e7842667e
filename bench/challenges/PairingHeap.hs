module PairingHeap where

import Data.List (delete, insert, sort, unfoldr)
import Test.QuickCheck (Property, (==>))

data Tree = Tree Int [Tree]
  deriving (Eq, Show)

type Heap = Maybe Tree

root :: Tree -> Int
root (Tree x _) = x

link :: Tree -> Tree -> Tree
link s@(Tree x ss) t@(Tree y ts)
  | x <= y    = Tree x (t : ss)
  | otherwise = Tree y (s : ts)

meld :: Heap -> Heap -> Heap
meld (Just s) (Just t) = Just (link s t)
meld Nothing h = h
meld h Nothing = h

offer :: Int -> Heap -> Heap
offer x = meld (Just (Tree x []))

pairUp :: [Tree] -> Heap
pairUp [] = Nothing
pairUp [t] = Just t
pairUp (s : t : rest) = Just (link s t) `meld` pairUp rest

poll :: Heap -> Maybe (Int, Heap)
poll h = do
  Tree x children <- h
  return (x, pairUp children)

items :: Heap -> [Int]
items = maybe [] flatten
  where
    flatten (Tree x ts) = x : concatMap flatten ts

heapOrdered :: Heap -> Bool
heapOrdered = maybe True ok
  where
    ok (Tree x ts) = all (\t -> x <= root t && ok t) ts

ascending :: [Int] -> Bool
ascending (x : y : rest) = x <= y && ascending (y : rest)
ascending _ = True

-- expect: proved
prop_meldOrdered :: Heap -> Heap -> Property
prop_meldOrdered a b = heapOrdered a && heapOrdered b ==> heapOrdered (meld a b)

-- expect: proved
prop_pollOrdered :: Heap -> Property
prop_pollOrdered h = heapOrdered h ==> maybe True (heapOrdered . snd) (poll h)

-- expect: proved
prop_offerModel :: Int -> Heap -> Bool
prop_offerModel x h = sort (items (offer x h)) == insert x (sort (items h))

-- expect: proved
prop_pollRemovesOne :: Heap -> Bool
prop_pollRemovesOne h = case poll h of
  Nothing -> null (items h)
  Just (x, h') -> sort (items h') == sort (delete x (items h))

-- expect: proved
prop_pollsAscend :: [Int] -> Bool
prop_pollsAscend = ascending . unfoldr poll . foldr offer Nothing
