-- Loops on integers, fused loops, and traversals with an explicit stack.
module Loops where

import Data.List
import Test.QuickCheck

power :: Integer -> Integer -> Integer
power b n = if n <= 0 then 1 else b * power b (n - 1)

fast b n | n <= 0 = 1 | even n = fast (b * b) (n `div` 2) | otherwise = b * fast b (n - 1)

prop_fast b n = fast b n == power b n
prop_pow_add b m n = m >= 0 && n >= 0 ==> power b (m + n) == power b m * power b n
prop_pow_mul b m n = m >= 0 && n >= 0 ==> power b (m * n) == power (power b m) n

horner x = foldl (\a c -> a * x + c) 0

poly x = foldr (\c a -> c + x * a) 0

prop_horner x cs = horner x cs == poly x (reverse (cs :: [Integer]))

meanParts = foldl (\(s, n) x -> (s + x, n + 1)) (0, 0)

prop_parts xs = meanParts xs == (sum (xs :: [Integer]), toInteger (length xs))
prop_sumTo n = n >= 0 ==> 2 * sum [1 .. n] == n * (n + 1 :: Integer)

gcd' :: Integer -> Integer -> Integer
gcd' a b = if b <= 0 then a else gcd' b (a `mod` b)

prop_gcd a b = a >= 0 ==> gcd' a b >= 0

data Rose = R Integer [Rose]

flat (R x ts) = x : concatMap flat ts

weight (R x ts) = x + sum (map weight ts)

mirror (R x ts) = R x (reverse (map mirror ts))

prop_rose t = sum (flat t) == weight t
prop_rose_mirror t = weight (mirror t) == weight t

ev, od :: Integer -> Bool
ev n = n <= 0 || od (n - 1)
od n = n > 0 && ev (n - 1)

prop_evod n = ev n /= od n
prop_ev n = n >= 0 ==> ev n == even n
prop_lookup k v kvs = lookup k ((k, v) : kvs) == Just (v :: Bool) || k /= (k :: Int)
prop_zip xs ys = length xs == length ys ==> unzip (zip xs ys) == (xs :: [Bool], ys :: [Bool])
prop_inits xs = all (`isPrefixOf` xs) (inits (xs :: [Int]))
prop_inter xs = filter (/= 0) (intersperse 0 xs) == filter (/= 0) (xs :: [Int])
prop_takeDrop p xs = span p xs == (takeWhile p xs, dropWhile p (xs :: [Int]))
prop_maxrev x xs = maximum (reverse (x:xs)) == maximum (x : xs :: [Int])
prop_subseq xs = toInteger (length (subsequences xs)) == power 2 (toInteger (length (xs :: [Bool])))

data Tree = Leaf | Node Tree Int Tree

size, height :: Tree -> Integer
size Leaf = 0
size (Node l _ r) = size l + 1 + size r
height Leaf = 0
height (Node l _ r) = 1 + max (height l) (height r)

prop_height t = height t <= size t
prop_size t = size t < power 2 (height t)

inorder Leaf = []
inorder (Node l x r) = inorder l ++ x : inorder r

walk [] Leaf = []
walk ((x, r) : st) Leaf = x : walk st r
walk st (Node l x r) = walk ((x, r) : st) l

prop_walk t = walk [] t == inorder t
