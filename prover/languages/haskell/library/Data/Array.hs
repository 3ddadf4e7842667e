-- An array is its bounds and the list of its elements. These definitions evaluate less than the real ones.
module Data.Array
  ( module Data.Ix, Array, array, listArray, accumArray, (!), bounds, indices, elems, assocs, (//), accum, ixmap
  ) where

import Data.Ix

infixl 9 !, //

data Array i e = Array !i !i [e]

fillsBounds :: Ix i => Array i e -> Bool
fillsBounds (Array low high elements) = length elements == rangeSize (low, high)

size :: Ix i => (i, i) -> Int
size limits = if rangeSize limits < 0 then error "negative range size" else rangeSize limits

-- An element's position in the list.
offset :: Ix i => (i, i) -> i -> Int
offset limits i = if 0 <= n && n < rangeSize limits then n else error "index out of range"
  where n = index limits i

-- The `take` lets the list be infinite.
listArray :: Ix i => (i, i) -> [e] -> Array i e
listArray (low, high) elements = Array low high (filled n (take n elements))
  where n = size (low, high)

filled :: Int -> [e] -> [e]
filled n _ | n <= 0 = []
filled n [] = error "undefined array element" : filled (n - 1) []
filled n (x : xs) = x : filled (n - 1) xs

array :: Ix i => (i, i) -> [(i, e)] -> Array i e
array limits pairs = fmap defined (accumArray (\_ x -> Just x) Nothing limits pairs)
  where defined slot = case slot of { Just x -> x; Nothing -> error "undefined array element" }

accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
accumArray f start (low, high) pairs = accum f (Array low high (replicate (size (low, high)) start)) pairs

accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accum _ whole [] = whole
accum f (Array low high elements) ((i, x) : pairs) =
  accum f (Array low high (adjusted (\old -> f old x) (offset (low, high) i) elements)) pairs

(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
whole // pairs = accum (\_ x -> x) whole pairs

adjusted :: (e -> e) -> Int -> [e] -> [e]
adjusted _ n [] = seq n []
adjusted f n (x : xs) = if n == 0 then f x : xs else x : adjusted f (n - 1) xs

(!) :: Ix i => Array i e -> i -> e
Array low high elements ! i = elements !! index (low, high) i

bounds :: Array i e -> (i, i)
bounds (Array low high _) = (low, high)

indices :: Ix i => Array i e -> [i]
indices (Array low high _) = range (low, high)

elems :: Array i e -> [e]
elems (Array _ _ elements) = elements

assocs :: Ix i => Array i e -> [(i, e)]
assocs whole = map (\i -> (i, whole ! i)) (indices whole)

ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
ixmap limits f whole = array limits (map (\i -> (i, whole ! f i)) (range limits))

instance (Ix i, Eq e) => Eq (Array i e) where
  Array l1 h1 xs == Array l2 h2 ys = if null xs then null ys else l1 == l2 && h1 == h2 && xs == ys

instance (Ix i, Ord e) => Ord (Array i e) where
  compare x y = compare (assocs x) (assocs y)

instance (Ix i, Show i, Show e) => Show (Array i e) where
  showsPrec precedence whole =
    showParen (precedence > 10) (showString "array " . showsPrec 11 (bounds whole) . showChar ' ' . showsPrec 11 (assocs whole))

instance Functor (Array i) where
  fmap f (Array low high elements) = Array low high (map f elements)

instance Foldable (Array i) where
  foldr f z whole = foldr f z (elems whole)
  foldl f z whole = foldl f z (elems whole)
  foldl' f z whole = foldl f z (elems whole)
  foldr' f z whole = foldr f z (elems whole)
  foldr1 f whole = foldr1 f (elems whole)
  foldl1 f whole = foldl1 f (elems whole)
  toList whole = elems whole
  length whole = length (elems whole)
  null whole = null (elems whole)

instance Ix i => Traversable (Array i) where
  traverse f (Array low high elements) = fmap (Array low high) (traverse f elements)
