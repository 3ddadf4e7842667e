module Data.List
  ( (++), head, last, tail, init, uncons, unsnoc, singleton, null, length, map, reverse, intersperse, intercalate
  , transpose, subsequences, permutations, foldl, foldl', foldl1, foldl1', foldr, foldr1, concat, concatMap
  , and, or, any, all, sum, product, maximum, minimum, scanl, scanl', scanl1, scanr, scanr1, mapAccumL, mapAccumR
  , iterate, iterate', repeat, cycle
  , replicate, unfoldr, take, drop, splitAt, takeWhile, dropWhile, dropWhileEnd, span, break, stripPrefix
  , group, inits, tails, isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf, elem, notElem, lookup
  , find, filter, partition, (!?), (!!), elemIndex, elemIndices, findIndex, findIndices
  , zip, zip3, zip4, zip5, zip6, zip7, zipWith, zipWith3, zipWith4, zipWith5, zipWith6, zipWith7
  , unzip, unzip3, unzip4, unzip5, unzip6, unzip7, lines, words, unlines, unwords
  , nub, delete, (\\), union, intersect, sort, sortOn, insert
  , nubBy, deleteBy, deleteFirstsBy, unionBy, intersectBy, groupBy, sortBy, insertBy, maximumBy, minimumBy
  , genericLength, genericTake, genericDrop, genericSplitAt, genericIndex, genericReplicate
    -- Without a meaning:
  , List
  ) where

import Prelude
import Prelude (listByFoldMap, listByFoldl')

infixl 9 !?
infix 5 \\

uncons :: [a] -> Maybe (a, [a])
uncons [] = Nothing
uncons (x : xs) = Just (x, xs)

unsnoc :: [a] -> Maybe ([a], a)
unsnoc [] = Nothing
unsnoc (x : xs) = Just (case unsnoc xs of { Nothing -> ([], x); Just later -> (x : fst later, snd later) })

(!?) :: [a] -> Int -> Maybe a
_ !? n | n < 0 = Nothing
[] !? _ = Nothing
(x : xs) !? n = if n == 0 then Just x else xs !? (n - 1)

singleton :: a -> [a]
singleton x = [x]

-- Rearranging

intersperse, precedeEach :: a -> [a] -> [a]
intersperse _ [] = []
intersperse between (x : xs) = x : precedeEach between xs
precedeEach _ [] = []
precedeEach before (x : xs) = before : x : precedeEach before xs

intercalate :: [a] -> [[a]] -> [a]
intercalate between xss = concat (intersperse between xss)

transpose :: [[a]] -> [[a]]
transpose [] = []
transpose (row : rows) = prependEach row (transpose rows)

-- Puts each element before the column at its position.
prependEach :: [a] -> [[a]] -> [[a]]
prependEach [] columns = columns
prependEach (x : xs) columns = (x : concat (take 1 columns)) : prependEach xs (drop 1 columns)

subsequences, nonEmptySubsequences, permutations :: [a] -> [[a]]
subsequences xs = [] : nonEmptySubsequences xs
nonEmptySubsequences [] = []
nonEmptySubsequences (x : xs) = [x] : concatMap (\ys -> [ys, x : ys]) (nonEmptySubsequences xs)
permutations xs = xs : rearrangements [] xs

-- The permutations that move an element of the second list. The first has the elements before those, in reverse.
rearrangements :: [a] -> [a] -> [[a]]
rearrangements _ [] = []
rearrangements earlier (x : xs) =
  concatMap (\front -> placedBefore x front xs) (permutations earlier) ++ rearrangements (x : earlier) xs

-- Each way to put an element before one of the first list, followed by the second.
placedBefore :: a -> [a] -> [a] -> [[a]]
placedBefore _ [] _ = []
placedBefore x (y : ys) rest = (x : y : ys ++ rest) : map (y :) (placedBefore x ys rest)

-- Folding and building

foldl1' :: (a -> a -> a) -> [a] -> a
foldl1' f (x : xs) = foldl' f x xs

scanl' :: (b -> a -> b) -> b -> [a] -> [b]
scanl' f z list = seq z (z : case list of { [] -> []; x : xs -> scanl' f (f z x) xs })

-- A computation that hands a state from left to right, or from right to left.
newtype Rightward s a = Rightward { runRightward :: s -> (s, a) }
newtype Leftward s a = Leftward { runLeftward :: s -> (s, a) }

instance Functor (Rightward s) where
  fmap f m = Rightward (\s -> let (t, x) = runRightward m s in (t, f x))

instance Applicative (Rightward s) where
  pure x = Rightward (\s -> (s, x))
  liftA2 f m n = Rightward (\s -> let { (t, x) = runRightward m s; (u, y) = runRightward n t } in (u, f x y))

instance Functor (Leftward s) where
  fmap f m = Leftward (\s -> let (t, x) = runLeftward m s in (t, f x))

instance Applicative (Leftward s) where
  pure x = Leftward (\s -> (s, x))
  liftA2 f m n = Leftward (\s -> let { (t, y) = runLeftward n s; (u, x) = runLeftward m t } in (u, f x y))

mapAccumL, mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumL f start t = runRightward (traverse (\x -> Rightward (\s -> f s x)) t) start
mapAccumR f start t = runLeftward (traverse (\x -> Leftward (\s -> f s x)) t) start

iterate' :: (a -> a) -> a -> [a]
iterate' f x = let !next = f x in x : iterate' f next

unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
unfoldr step seed = case step seed of
  Nothing -> []
  Just (x, next) -> x : unfoldr step next

-- Parts of lists

dropWhileEnd :: (a -> Bool) -> [a] -> [a]
dropWhileEnd _ [] = []
dropWhileEnd p (x : xs) = if p x && null kept then [] else x : kept
  where kept = dropWhileEnd p xs

stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix [] ys = Just ys
stripPrefix _ [] = Nothing
stripPrefix (x : xs) (y : ys) = if x == y then stripPrefix xs ys else Nothing

group :: Eq a => [a] -> [[a]]
group xs = groupBy (==) xs

groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _ [] = []
groupBy same (x : xs) = (x : takeWhile (same x) xs) : groupsAfter same x xs

groupsAfter :: (a -> a -> Bool) -> a -> [a] -> [[a]]
groupsAfter _ _ [] = []
groupsAfter same first (x : xs)
  | same first x = groupsAfter same first xs
  | otherwise = (x : takeWhile (same x) xs) : groupsAfter same x xs

inits, tails :: [a] -> [[a]]
inits list = [] : case list of { [] -> []; x : xs -> map (x :) (inits xs) }
tails list = list : case list of { [] -> []; _ : xs -> tails xs }

isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf [] _ = True
isPrefixOf _ [] = False
isPrefixOf (x : xs) (y : ys) = x == y && isPrefixOf xs ys
isSuffixOf xs [] = null xs
isSuffixOf xs (y : ys) = if sameLength xs (y : ys) then xs == y : ys else isSuffixOf xs ys
isInfixOf [] _ = True
isInfixOf _ [] = False
isInfixOf xs (y : ys) = isPrefixOf xs (y : ys) || isInfixOf xs ys
isSubsequenceOf [] _ = True
isSubsequenceOf _ [] = False
isSubsequenceOf (x : xs) (y : ys) = if x == y then isSubsequenceOf xs ys else isSubsequenceOf (x : xs) ys

sameLength :: [a] -> [a] -> Bool
sameLength [] ys = null ys
sameLength _ [] = False
sameLength (_ : xs) (_ : ys) = sameLength xs ys

-- Searching

find, findByFoldMap :: Foldable t => (a -> Bool) -> t a -> Maybe a
find p t = findInList p (listByFoldMap t)
findByFoldMap p t = case foldMap (\x -> Leftmost (if p x then Just x else Nothing)) t of Leftmost found -> found

newtype Leftmost a = Leftmost (Maybe a)

instance Semigroup (Leftmost a) where
  Leftmost Nothing <> later = later
  first <> _ = first

instance Monoid (Leftmost a) where
  mempty = Leftmost Nothing

findInList :: (a -> Bool) -> [a] -> Maybe a
findInList _ [] = Nothing
findInList p (x : xs) = if p x then Just x else findInList p xs

partition :: (a -> Bool) -> [a] -> ([a], [a])
partition p xs = seq (takeWhile p xs) (filter p xs, filter (\x -> not (p x)) xs)

elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex _ [] = Nothing
elemIndex x (y : ys) = if x == y then Just 0 else fmap (+ 1) (elemIndex x ys)

elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices x xs = findIndices (x ==) xs

findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex _ [] = Nothing
findIndex p (x : xs) = if p x then Just 0 else fmap (+ 1) (findIndex p xs)

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices _ [] = []
findIndices p (x : xs) = if p x then 0 : later else later
  where later = map (+ 1) (findIndices p xs)

-- Lists as sets

nub, nubByEquals :: Eq a => [a] -> [a]
nub [] = []
nub (x : xs) = x : filter (\y -> not (x == y)) (nub xs)
nubByEquals xs = nubBy (==) xs

nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy same xs = unseenBy same [] xs

unseenBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
unseenBy _ _ [] = []
unseenBy same seen (x : xs)
  | any (\earlier -> same earlier x) seen = unseenBy same seen xs
  | otherwise = x : unseenBy same (x : seen) xs

delete :: Eq a => a -> [a] -> [a]
delete _ [] = []
delete x (y : ys) = if x == y then ys else y : delete x ys

deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy _ _ [] = []
deleteBy same x (y : ys) = if same x y then ys else y : deleteBy same x ys

(\\), union, intersect :: Eq a => [a] -> [a] -> [a]
xs \\ [] = xs
xs \\ (y : ys) = delete y xs \\ ys
union xs ys = xs ++ (nub ys \\ xs)
intersect [] _ = []
intersect _ [] = []
intersect (x : xs) ys = if elem x ys then x : intersect xs ys else intersect xs ys

deleteFirstsBy, unionBy, intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
deleteFirstsBy _ xs [] = xs
deleteFirstsBy same xs (y : ys) = deleteFirstsBy same (deleteBy same y xs) ys
unionBy same xs ys = xs ++ deleteFirstsBy same (nubBy same ys) xs
intersectBy _ [] _ = []
intersectBy _ _ [] = []
intersectBy same xs ys = filter (\x -> any (same x) ys) xs

-- Ordered lists

insert, insertByCompare :: Ord a => a -> [a] -> [a]
insert x [] = [x]
insert x (y : ys) = if x <= y then x : y : ys else y : insert x ys
insertByCompare x ys = insertBy compare x ys

insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy _ x [] = [x]
insertBy order x (y : ys) = if order x y == GT then y : insertBy order x ys else x : y : ys

sort, sortByCompare :: Ord a => [a] -> [a]
sort [] = []
sort (x : xs) = insert x (sort xs)
sortByCompare xs = sortBy compare xs

sortOn, mergeSortOn :: Ord b => (a -> b) -> [a] -> [a]
sortOn _ [] = []
sortOn key (x : xs) = seq (key x) (insertOn key x (sortOn key xs))
mergeSortOn key xs = map snd (sortBy (\p q -> compare (fst p) (fst q)) (map (\x -> seq (key x) (key x, x)) xs))

insertOn :: Ord b => (a -> b) -> a -> [a] -> [a]
insertOn _ x [] = [x]
insertOn key x (y : ys) = if key x <= key y then x : y : ys else y : insertOn key x ys

-- A merge sort of the runs that are already in order, which makes the same comparisons as base's.
sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortBy order xs = mergeRuns order (runs order xs)

runs :: (a -> a -> Ordering) -> [a] -> [[a]]
runs order (x : y : rest) = if order x y == GT then fallingRun order y [x] rest else risingRun order y [x] rest
runs _ short = [short]

-- These have the last element of the run so far, and those before it in reverse.
fallingRun, risingRun :: (a -> a -> Ordering) -> a -> [a] -> [a] -> [[a]]
fallingRun order x before (y : ys) | order x y == GT = fallingRun order y (x : before) ys
fallingRun order x before rest = (x : before) : runs order rest
risingRun order x before (y : ys) | order x y /= GT = risingRun order y (x : before) ys
risingRun order x before rest = reverse (x : before) : runs order rest

mergeRuns :: (a -> a -> Ordering) -> [[a]] -> [a]
mergeRuns _ [] = []
mergeRuns _ [run] = run
mergeRuns order several = mergeRuns order (mergeNeighbours order several)

mergeNeighbours :: (a -> a -> Ordering) -> [[a]] -> [[a]]
mergeNeighbours order (xs : ys : rest) = seq merged (merged : mergeNeighbours order rest)
  where merged = mergeBy order xs ys
mergeNeighbours _ short = short

mergeBy :: (a -> a -> Ordering) -> [a] -> [a] -> [a]
mergeBy _ [] ys = ys
mergeBy _ xs [] = xs
mergeBy order (x : xs) (y : ys)
  | order x y == GT = y : mergeBy order (x : xs) ys
  | otherwise = x : mergeBy order xs (y : ys)

maximumBy, minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy order t = foldl1' (\x y -> if order x y == GT then x else y) (listByFoldl' t)
minimumBy order t = foldl1' (\x y -> if order x y == GT then y else x) (listByFoldl' t)

-- Counting with any type of numbers

genericLength :: Num i => [a] -> i
genericLength [] = 0
genericLength (_ : xs) = 1 + genericLength xs

genericTake, genericDrop :: Integral i => i -> [a] -> [a]
genericTake n _ | n <= 0 = []
genericTake _ [] = []
genericTake n (x : xs) = x : genericTake (n - 1) xs
genericDrop n xs | n <= 0 = xs
genericDrop _ [] = []
genericDrop n (_ : xs) = genericDrop (n - 1) xs

genericSplitAt :: Integral i => i -> [a] -> ([a], [a])
genericSplitAt n xs = seq (genericTake n xs) (genericTake n xs, genericDrop n xs)

genericIndex :: Integral i => [a] -> i -> a
genericIndex (x : xs) n
  | n == 0 = x
  | n > 0 = genericIndex xs (n - 1)

genericReplicate :: Integral i => i -> a -> [a]
genericReplicate n x = if n <= 0 then [] else x : genericReplicate (n - 1) x

-- Wide zips

zip4 :: [a] -> [b] -> [c] -> [d] -> [(a, b, c, d)]
zip4 = zipWith4 (,,,)

zipWith4 :: (a -> b -> c -> d -> r) -> [a] -> [b] -> [c] -> [d] -> [r]
zipWith4 join (a : as) (b : bs) (c : cs) (d : ds) =
  join a b c d : zipWith4 join as bs cs ds
zipWith4 _ _ _ _ _ = []

unzip4 :: [(a, b, c, d)] -> ([a], [b], [c], [d])
unzip4 [] = ([], [], [], [])
unzip4 ((a, b, c, d) : rest) = (a : as, b : bs, c : cs, d : ds)
  where (as, bs, cs, ds) = unzip4 rest

zip5 :: [a] -> [b] -> [c] -> [d] -> [e] -> [(a, b, c, d, e)]
zip5 = zipWith5 (,,,,)

zipWith5 :: (a -> b -> c -> d -> e -> r) -> [a] -> [b] -> [c] -> [d] -> [e] -> [r]
zipWith5 join (a : as) (b : bs) (c : cs) (d : ds) (e : es) =
  join a b c d e : zipWith5 join as bs cs ds es
zipWith5 _ _ _ _ _ _ = []

unzip5 :: [(a, b, c, d, e)] -> ([a], [b], [c], [d], [e])
unzip5 [] = ([], [], [], [], [])
unzip5 ((a, b, c, d, e) : rest) = (a : as, b : bs, c : cs, d : ds, e : es)
  where (as, bs, cs, ds, es) = unzip5 rest

zip6 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [(a, b, c, d, e, f)]
zip6 = zipWith6 (,,,,,)

zipWith6 :: (a -> b -> c -> d -> e -> f -> r) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [r]
zipWith6 join (a : as) (b : bs) (c : cs) (d : ds) (e : es) (f : fs) =
  join a b c d e f : zipWith6 join as bs cs ds es fs
zipWith6 _ _ _ _ _ _ _ = []

unzip6 :: [(a, b, c, d, e, f)] -> ([a], [b], [c], [d], [e], [f])
unzip6 [] = ([], [], [], [], [], [])
unzip6 ((a, b, c, d, e, f) : rest) = (a : as, b : bs, c : cs, d : ds, e : es, f : fs)
  where (as, bs, cs, ds, es, fs) = unzip6 rest

zip7 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [(a, b, c, d, e, f, g)]
zip7 = zipWith7 (,,,,,,)

zipWith7 :: (a -> b -> c -> d -> e -> f -> g -> r) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [r]
zipWith7 join (a : as) (b : bs) (c : cs) (d : ds) (e : es) (f : fs) (g : gs) =
  join a b c d e f g : zipWith7 join as bs cs ds es fs gs
zipWith7 _ _ _ _ _ _ _ _ = []

unzip7 :: [(a, b, c, d, e, f, g)] -> ([a], [b], [c], [d], [e], [f], [g])
unzip7 [] = ([], [], [], [], [], [], [])
unzip7 ((a, b, c, d, e, f, g) : rest) = (a : as, b : bs, c : cs, d : ds, e : es, f : fs, g : gs)
  where (as, bs, cs, ds, es, fs, gs) = unzip7 rest
