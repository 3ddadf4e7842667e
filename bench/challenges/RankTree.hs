module RankTree where

import Data.List (genericLength)
import Test.QuickCheck (Property, (==>))

-- A search tree in which each branch remembers how many keys it holds.
data Tree = Leaf | Branch Integer Tree Int Tree
  deriving (Eq, Show)

count :: Tree -> Integer
count Leaf = 0
count (Branch n _ _ _) = n

branch :: Tree -> Int -> Tree -> Tree
branch l k r = Branch (count l + 1 + count r) l k r

include :: Int -> Tree -> Tree
include x Leaf = branch Leaf x Leaf
include x t@(Branch _ l k r)
  | x < k     = branch (include x l) k r
  | x > k     = branch l k (include x r)
  | otherwise = t

minView :: Tree -> Maybe (Int, Tree)
minView Leaf = Nothing
minView (Branch _ l k r) = case minView l of
  Nothing -> Just (k, r)
  Just (m, l') -> Just (m, branch l' k r)

remove :: Int -> Tree -> Tree
remove _ Leaf = Leaf
remove x (Branch _ l k r)
  | x < k     = branch (remove x l) k r
  | x > k     = branch l k (remove x r)
  | otherwise = maybe l (uncurry (branch l)) (minView r)

rankOf :: Int -> Tree -> Integer
rankOf _ Leaf = 0
rankOf x (Branch _ l k r)
  | x <= k    = rankOf x l
  | otherwise = count l + 1 + rankOf x r

keys :: Tree -> [Int]
keys Leaf = []
keys (Branch _ l k r) = keys l ++ [k] ++ keys r

countsOk :: Tree -> Bool
countsOk Leaf = True
countsOk (Branch n l _ r) = n == count l + count r + 1 && countsOk l && countsOk r

searchable :: Tree -> Bool
searchable = within Nothing Nothing
  where
    within :: Maybe Int -> Maybe Int -> Tree -> Bool
    within _ _ Leaf = True
    within lo hi (Branch _ l k r) =
      maybe True (< k) lo && maybe True (k <) hi
        && within lo (Just k) l && within (Just k) hi r

-- expect: proved
prop_includeSearchable :: Int -> Tree -> Property
prop_includeSearchable x t = searchable t ==> searchable (include x t)

-- expect: proved
prop_removeSearchable :: Int -> Tree -> Property
prop_removeSearchable x t = searchable t ==> searchable (remove x t)

-- expect: proved
prop_removeCounts :: Int -> Tree -> Property
prop_removeCounts x t = countsOk t ==> countsOk (remove x t)

-- expect: proved
prop_removeModel :: Int -> Tree -> Property
prop_removeModel x t = searchable t ==> keys (remove x t) == filter (/= x) (keys t)

-- expect: proved
prop_rankModel :: Int -> Tree -> Property
prop_rankModel x t =
  searchable t && countsOk t ==> rankOf x t == genericLength (filter (< x) (keys t))
