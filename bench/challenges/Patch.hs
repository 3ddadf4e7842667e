module Patch where

import Data.List (stripPrefix)
import Test.QuickCheck (Property, (==>))

data Edit a = Keep a | Add a | Remove a
  deriving (Eq, Show)

-- Greedy: a line is dropped once it no longer occurs in the new file.
diff :: Eq a => [a] -> [a] -> [Edit a]
diff [] new = map Add new
diff old [] = map Remove old
diff (x : xs) (y : ys)
  | x == y      = Keep x : diff xs ys
  | x `elem` ys = Add y : diff (x : xs) ys
  | otherwise   = Remove x : diff xs (y : ys)

patch :: Eq a => [Edit a] -> [a] -> Maybe [a]
patch [] [] = Just []
patch (Add y : es) xs = (y :) <$> patch es xs
patch (Keep y : es) (x : xs) | x == y = (x :) <$> patch es xs
patch (Remove y : es) (x : xs) | x == y = patch es xs
patch _ _ = Nothing

invert :: [Edit a] -> [Edit a]
invert = map opposite
  where
    opposite (Add x) = Remove x
    opposite (Remove x) = Add x
    opposite e = e

cost :: [Edit a] -> Integer
cost = foldr tally 0
  where
    tally (Keep _) n = n
    tally _ n = n + 1

-- Older revisions are stored as patches going back from the newest one.
archive :: Eq a => [a] -> [[a]] -> [[Edit a]]
archive newest older = zipWith diff (newest : older) older

restore :: Eq a => [a] -> [[Edit a]] -> Maybe [[a]]
restore _ [] = Just []
restore file (p : ps) = do
  previous <- patch p file
  rest <- restore previous ps
  return (previous : rest)

-- expect: proved
prop_patchDiff :: [Int] -> [Int] -> Bool
prop_patchDiff old new = patch (diff old new) old == Just new

-- expect: proved
prop_invertUndoes :: [Edit Int] -> [Int] -> [Int] -> Property
prop_invertUndoes p old new = patch p old == Just new ==> patch (invert p) new == Just old

-- expect: proved
prop_freeOnlyIfSame :: [Int] -> [Int] -> Bool
prop_freeOnlyIfSame old new = (cost (diff old new) == 0) == (old == new)

-- expect: proved
prop_commonPrefixKept :: [Int] -> [Int] -> [Int] -> Bool
prop_commonPrefixKept shared old new =
  stripPrefix (map Keep shared) (diff (shared ++ old) (shared ++ new)) == Just (diff old new)

-- expect: proved
prop_restoreArchive :: [Int] -> [[Int]] -> Bool
prop_restoreArchive newest older = restore newest (archive newest older) == Just older
