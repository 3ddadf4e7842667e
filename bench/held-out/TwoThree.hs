-- A set of integers as a 2-3 tree: every leaf lies at the same depth.
module TwoThree where

import Data.List (insert, nub, sort)
import Data.Maybe (isJust)
import Test.QuickCheck (Property, (==>))

data Tree = Tip | Two Tree Integer Tree | Three Tree Integer Tree Integer Tree
  deriving (Eq, Show)

-- Adding to a subtree either leaves its height alone or splits it in two.
data Growth = Fits Tree | Splits Tree Integer Tree

keys :: Tree -> [Integer]
keys Tip = []
keys (Two l a r) = keys l ++ a : keys r
keys (Three l a m b r) = keys l ++ a : keys m ++ b : keys r

increasing :: [Integer] -> Bool
increasing (a : rest@(b : _)) = a < b && increasing rest
increasing _ = True

ordered :: Tree -> Bool
ordered = increasing . keys

leafDepth :: Tree -> Maybe Integer
leafDepth Tip = Just 0
leafDepth (Two l _ r) = do
  d <- leafDepth l
  e <- leafDepth r
  if d == e then Just (d + 1) else Nothing
leafDepth (Three l _ m _ r) = do
  d <- leafDepth l
  e <- leafDepth m
  f <- leafDepth r
  if d == e && e == f then Just (d + 1) else Nothing

level :: Tree -> Bool
level = isJust . leafDepth

contains :: Integer -> Tree -> Bool
contains _ Tip = False
contains x (Two l a r)
  | x < a = contains x l
  | otherwise = x == a || contains x r
contains x (Three l a m b r)
  | x < a = contains x l
  | x > b = contains x r
  | otherwise = x == a || x == b || contains x m

add :: Integer -> Tree -> Tree
add x tree = case go tree of
  Fits t -> t
  Splits l a r -> Two l a r
  where
    go Tip = Splits Tip x Tip
    go t@(Two l a r)
      | x < a = case go l of
          Fits l' -> Fits (Two l' a r)
          Splits p k q -> Fits (Three p k q a r)
      | x > a = case go r of
          Fits r' -> Fits (Two l a r')
          Splits p k q -> Fits (Three l a p k q)
      | otherwise = Fits t
    go t@(Three l a m b r)
      | x == a || x == b = Fits t
      | x < a = case go l of
          Fits l' -> Fits (Three l' a m b r)
          Splits p k q -> Splits (Two p k q) a (Two m b r)
      | x < b = case go m of
          Fits m' -> Fits (Three l a m' b r)
          Splits p k q -> Splits (Two l a p) k (Two q b r)
      | otherwise = case go r of
          Fits r' -> Fits (Three l a m b r')
          Splits p k q -> Splits (Two l a m) b (Two p k q)

build :: [Integer] -> Tree
build = foldr add Tip

prop_add_level :: Integer -> Tree -> Property
prop_add_level x t = level t ==> level (add x t)

prop_add_ordered :: Integer -> Tree -> Property
prop_add_ordered x t = ordered t ==> ordered (add x t)

prop_contains_keys :: Integer -> Tree -> Property
prop_contains_keys x t = ordered t ==> contains x t == (x `elem` keys t)

prop_add_new_key :: Integer -> Tree -> Property
prop_add_new_key x t = ordered t && not (contains x t) ==> keys (add x t) == insert x (keys t)

prop_build_sorts :: [Integer] -> Bool
prop_build_sorts xs = keys (build xs) == sort (nub xs)
