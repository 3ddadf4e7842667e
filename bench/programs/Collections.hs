-- Heaps, search trees and sorting.
module Collections where

import Data.List
import Test.QuickCheck

sorted :: [Int] -> Bool
sorted [] = True
sorted [_] = True
sorted (x:y:r) = x <= y && sorted (y:r)

data Heap = E | H Int Int Heap Heap

rank E = 0
rank (H r _ _ _) = r

mk x a b = if rank a >= rank b then H (rank b + 1) x a b else H (rank a + 1) x b a

meld h E = h
meld E h = h
meld h1@(H _ x a1 b1) h2@(H _ y a2 b2)
  | x <= y = mk x a1 (meld b1 h2)
  | otherwise = mk y a2 (meld h1 b2)

push x h = meld (H 1 x E E) h

drain E = []
drain (H _ x a b) = x : drain (meld a b)

heapsort = drain . foldr push E

prop_heap_sorted xs = sorted (heapsort xs)
prop_heap_sort xs = heapsort xs == sort xs
prop_heap_elem x xs = elem x (heapsort xs) == elem x xs
prop_heap_length xs = length (heapsort xs) == length xs

data Pairing = Empty | P Integer [Pairing]

link Empty h = h
link h Empty = h
link a@(P x hs) b@(P y ks) | x <= y = P x (b : hs) | otherwise = P y (a : ks)

pairs [] = Empty
pairs [h] = h
pairs (a:b:hs) = link (link a b) (pairs hs)

out Empty = []
out (P x hs) = x : out (pairs hs)

psort xs = out (foldl (\h x -> link (P x []) h) Empty xs)

prop_pairing xs = psort xs == sort xs

data T = L | N T Int T

ins x L = N L x L
ins x t@(N l y r) | x < y = N (ins x l) y r | x > y = N l y (ins x r) | otherwise = t

has x L = False
has x (N l y r) = if x < y then has x l else x == y || has x r

items L = []
items (N l x r) = items l ++ [x] ++ items r

bst L = True
bst (N l x r) = all (< x) (items l) && all (> x) (items r) && bst l && bst r

glue L r = r
glue (N a x b) r = N a x (glue b r)

del x L = L
del x (N l y r) | x < y = N (del x l) y r | x > y = N l y (del x r) | otherwise = glue l r

prop_del_bst x t = bst t ==> bst (del x t)
prop_del_has x y t = bst t ==> has y (del x t) == (x /= y && has y t)
prop_items_sorted t = bst t ==> sorted (items t)
prop_items_ins xs = items (foldr ins L xs) == sort (nub xs)
prop_ins_comm x y t = bst t ==> items (ins x (ins y t)) == items (ins y (ins x t))

qs :: Ord a => [a] -> [a]
qs [] = []
qs (p:xs) = let (a, b) = partition (< p) xs in qs a ++ p : qs b

prop_qs xs = qs xs == sort (xs :: [Int])
prop_qs_poly xs = qs (qs xs) == qs xs
prop_sort_rev xs = sort (reverse xs) == sort (xs :: [Int])
prop_sort_app xs ys = sort (xs ++ ys) == sort (ys ++ xs :: [Int])
prop_sort_min x xs = head (sort (x:xs)) == minimum (x:xs :: [Int])
prop_nub_elem x xs = elem x (nub xs) == elem (x::Int) xs
prop_nub_nub xs = nub (nub xs) == nub (xs :: [Int])
prop_filter_sort xs = filter even (sort xs) == sort (filter even (xs :: [Integer]))
prop_sum_sort xs = sum (qs xs) == sum (xs :: [Integer])
prop_max_elem x xs = maximum (x:xs) `elem` (x:xs :: [Int])
prop_all_sort p xs = all (> p) (qs xs) == all (> p) (xs :: [Int])
prop_diff xs ys = sort ((xs ++ ys) \\ xs) == sort (ys :: [Int])
prop_union x xs ys = elem x (union xs ys) == (elem x xs || elem (x::Int) ys)
