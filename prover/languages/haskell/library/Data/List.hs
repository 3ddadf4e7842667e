module Data.List
  ( (++), head, last, tail, init, null, length, map, reverse, foldl, foldl1, foldr, foldr1, concat, concatMap
  , and, or, any, all, sum, product, maximum, minimum, replicate, take, drop, splitAt, takeWhile, dropWhile
  , span, break, elem, notElem, lookup, filter, (!!), zip, zipWith, unzip
  , foldl', partition, nub, delete, (\\), insert, sort, isPrefixOf, isSuffixOf, intersperse, intercalate
    -- Without a meaning:
  , uncons, singleton, transpose, subsequences, permutations, foldl1', scanl, scanl', scanl1, scanr, scanr1
  , mapAccumL, mapAccumR, iterate, repeat, cycle, unfoldr, dropWhileEnd, stripPrefix, group, inits, tails
  , isInfixOf, isSubsequenceOf, find, elemIndex, elemIndices, findIndex, findIndices, zip3, zip4, zipWith3, unzip3
  , lines, words, unlines, unwords, union, intersect, sortOn, nubBy, deleteBy, deleteFirstsBy, unionBy
  , intersectBy, groupBy, sortBy, insertBy, maximumBy, minimumBy
  , genericLength, genericTake, genericDrop, genericSplitAt, genericIndex, genericReplicate
  ) where

infix 5 \\


partition :: (a -> Bool) -> [a] -> ([a], [a])
partition p xs = (filter p xs, filter (\x -> not (p x)) xs)

nub :: Eq a => [a] -> [a]
nub [] = []
nub (x : xs) = x : nub (filter (\y -> not (x == y)) xs)

delete :: Eq a => a -> [a] -> [a]
delete _ [] = []
delete x (y : ys) = if x == y then ys else y : delete x ys

(\\) :: Eq a => [a] -> [a] -> [a]
xs \\ [] = xs
xs \\ (y : ys) = delete y xs \\ ys

insert :: Ord a => a -> [a] -> [a]
insert x [] = [x]
insert x (y : ys) = if x <= y then x : y : ys else y : insert x ys

sort :: Ord a => [a] -> [a]
sort [] = []
sort (x : xs) = insert x (sort xs)

isPrefixOf, isSuffixOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf [] _ = True
isPrefixOf _ [] = False
isPrefixOf (x : xs) (y : ys) = x == y && isPrefixOf xs ys
isSuffixOf xs ys = isPrefixOf (reverse xs) (reverse ys)

intersperse :: a -> [a] -> [a]
intersperse _ [] = []
intersperse _ [x] = [x]
intersperse between (x : xs) = x : between : intersperse between xs

intercalate :: [a] -> [[a]] -> [a]
intercalate between xss = concat (intersperse between xss)
