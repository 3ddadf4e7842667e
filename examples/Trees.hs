-- A class with two instances, and a tree that is flattened with an accumulator.
module Trees where

import Prelude ()
import Lists
import Numbers
import Zeno

data Tree a = Tip | Fork (Tree a) a (Tree a)

class Container f where
  size :: f a -> Nat

instance Container [] where
  size = length

instance Container Tree where
  size Tip = Zero
  size (Fork left _ right) = size left + Succ (size right)

mirror :: Tree a -> Tree a
mirror Tip = Tip
mirror (Fork left x right) = Fork (mirror right) x (mirror left)

elements :: Tree a -> [a]
elements Tip = []
elements (Fork left x right) = elements left ++ x : elements right

onto :: Tree a -> [a] -> [a]
onto Tip ys = ys
onto (Fork left x right) ys = onto left (x : onto right ys)

prop_size t = prove (size (elements t) :=: size t)

prop_mirror t = prove (elements (mirror t) :=: rev (elements t))

prop_onto t ys = prove (onto t ys :=: elements t ++ ys)
