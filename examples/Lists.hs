-- Pick prop_rev_rev: its proof needs a lemma that is written nowhere in this file.
-- Then break a definition, and watch a counterexample take the proof's place.
module Lists where

import Prelude ()
import Numbers
import Zeno

infixr 5 ++

(++) :: [a] -> [a] -> [a]
[] ++ ys = ys
(x : xs) ++ ys = x : (xs ++ ys)

rev :: [a] -> [a]
rev [] = []
rev (x : xs) = rev xs ++ [x]

length :: [a] -> Nat
length [] = Zero
length (_ : xs) = Succ (length xs)

map :: (a -> b) -> [a] -> [b]
map _ [] = []
map f (x : xs) = f x : map f xs

take, drop :: Nat -> [a] -> [a]
take (Succ n) (x : xs) = x : take n xs
take _ _ = []

drop (Succ n) (_ : xs) = drop n xs
drop _ xs = xs

prop_rev_rev xs = prove (rev (rev xs) :=: xs)

prop_rev_append xs ys = prove (rev (xs ++ ys) :=: rev ys ++ rev xs)

prop_length_rev xs = prove (length (rev xs) :=: length xs)

prop_map_rev f xs = prove (map f (rev xs) :=: rev (map f xs))

prop_take_drop n xs = prove (take n xs ++ drop n xs :=: xs)

-- False, as the smallest input shows.
prop_rev_keeps_order xs ys = prove (rev (xs ++ ys) :=: rev xs ++ rev ys)
