-- TIP's stand-in for the Prelude, whose numbers are Peano's.
module Tip.Prelude
  ( module Tip, Bool (..), Maybe (..), Either (..), Int, Nat (..), otherwise, (&&), (||), not, id, const, (.), flip, ($)
  , fst, snd, maybe, either, (++), reverse, null, zip, filter, map, concat, concatMap, foldl, foldr, and, or, all, any
  , takeWhile, dropWhile, even, double, half, (+), (*), (^), (-), (<), (<=), (>), (>=), (==), (/=), max, min, take, drop
  , splitAt, length, delete, deleteAll, count, nub, index, elem, isPermutation, sorted, ordered, uniqsorted, unique
  , insert, isort, eqList, sum, product, lookup, zeq, zne, zle, zlt, zgt, zge
    -- Without a meaning:
  , zmax, zmin, zdelete, zdeleteAll, zcount, znub, zelem, zisPermutation, zsorted, zordered, zuniqsorted, zunique
  , zinsert, zisort, zeqList, zsum, zproduct, zlookup, ztake, zdrop, zsplitAt, zlength, zindex
  , zplus, zminus, zmult, zzcount
  ) where

import Prelude hiding
  ( even, (+), (*), (^), (-), (<), (<=), (>), (>=), (==), (/=), max, min, take, drop, splitAt, length, elem, sum
  , product, lookup
  )
import qualified Prelude as P
import Tip

infixr 8 ^
infixl 7 *
infixl 6 +, -
infix 4 <, <=, >, >=, ==, /=, `elem`

data Nat = Z | S Nat deriving (Eq, Ord, Show)

even :: Nat -> Bool
even Z = True
even (S Z) = False
even (S (S n)) = even n

double, half :: Nat -> Nat
double Z = Z
double (S n) = S (S (double n))
half (S (S n)) = S (half n)
half _ = Z

(+), (*), (^), (-), max, min :: Nat -> Nat -> Nat
Z + n = n
S m + n = S (m + n)
Z * _ = Z
S m * n = n + m * n
_ ^ Z = S Z
m ^ S n = m * m ^ n
Z - _ = Z
m - Z = m
S m - S n = m - n
max Z n = n
max m Z = m
max (S m) (S n) = S (max m n)
min (S m) (S n) = S (min m n)
min _ _ = Z

(<), (<=), (>), (>=), (==), (/=) :: Nat -> Nat -> Bool
_ < Z = False
Z < S _ = True
S m < S n = m < n
Z <= _ = True
S _ <= Z = False
S m <= S n = m <= n
m > n = n < m
m >= n = n <= m
m == n = m P.== n
m /= n = not (m == n)

take, drop :: Nat -> [a] -> [a]
take (S n) (x : xs) = x : take n xs
take _ _ = []
drop Z xs = xs
drop (S _) [] = []
drop (S n) (_ : xs) = drop n xs

splitAt :: Nat -> [a] -> ([a], [a])
splitAt n xs = (take n xs, drop n xs)

length :: [a] -> Nat
length [] = Z
length (_ : xs) = S (length xs)

index :: [a] -> Nat -> Maybe a
index [] _ = Nothing
index (x : _) Z = Just x
index (_ : xs) (S n) = index xs n

delete, deleteAll, insert :: Nat -> [Nat] -> [Nat]
delete _ [] = []
delete n (x : xs) = if n == x then xs else x : delete n xs
deleteAll _ [] = []
deleteAll n (x : xs) = if n == x then deleteAll n xs else x : deleteAll n xs
insert n [] = [n]
insert n (x : xs) = if n <= x then n : x : xs else x : insert n xs

count :: Nat -> [Nat] -> Nat
count _ [] = Z
count n (x : xs) = if n == x then S (count n xs) else count n xs

elem :: Nat -> [Nat] -> Bool
elem _ [] = False
elem n (x : xs) = n == x || elem n xs

nub, isort :: [Nat] -> [Nat]
nub [] = []
nub (x : xs) = x : deleteAll x (nub xs)
isort [] = []
isort (x : xs) = insert x (isort xs)

isPermutation, eqList :: [Nat] -> [Nat] -> Bool
isPermutation [] ys = null ys
isPermutation (x : xs) ys = elem x ys && isPermutation xs (delete x ys)
eqList xs ys = xs P.== ys

sorted, ordered, uniqsorted, unique :: [Nat] -> Bool
sorted xs = ordered xs
ordered (x : y : ys) = x <= y && ordered (y : ys)
ordered _ = True
uniqsorted (x : y : ys) = x < y && uniqsorted (y : ys)
uniqsorted _ = True
unique [] = True
unique (x : xs) = not (elem x xs) && unique xs

sum, product :: [Nat] -> Nat
sum [] = Z
sum (x : xs) = x + sum xs
product [] = S Z
product (x : xs) = x * product xs

lookup :: Nat -> [(Nat, b)] -> Maybe b
lookup _ [] = Nothing
lookup n ((key, value) : rest) = if n == key then Just value else lookup n rest

zeq, zne, zle, zlt, zgt, zge :: Int -> Int -> Bool
zeq = (P.==)
zne = (P./=)
zle = (P.<=)
zlt = (P.<)
zgt = (P.>)
zge = (P.>=)
