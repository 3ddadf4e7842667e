{-# LANGUAGE PatternSynonyms #-}
-- A sequence is the list of its elements.
module Data.Sequence
  ( Seq (Empty, (:<|), (:|>)), ViewL (..), ViewR (..), empty, singleton, (<|), (|>), (><), fromList, fromFunction
  , replicate, replicateA, replicateM, cycleTaking, iterateN, unfoldr, unfoldl, null, length, viewl, viewr
  , scanl, scanl1, scanr, scanr1, tails, inits, chunksOf, takeWhileL, takeWhileR, dropWhileL, dropWhileR
  , spanl, spanr, breakl, breakr, partition, filter, sort, sortOn, unstableSort
  , lookup, (!?), index, adjust, adjust', update, take, drop, insertAt, deleteAt, splitAt
  , elemIndexL, elemIndicesL, elemIndexR, elemIndicesR, findIndexL, findIndicesL, findIndexR, findIndicesR
  , foldMapWithIndex, foldlWithIndex, foldrWithIndex, mapWithIndex, traverseWithIndex, reverse, intersperse
  , zip, zipWith, zip3, zipWith3, zip4, zipWith4, unzip, unzipWith
    -- Without a meaning:
  , fromArray, sortBy, unstableSortBy, unstableSortOn
  ) where

import Control.Applicative (Alternative, liftA2)
import qualified Control.Applicative as Applicative
import Control.Monad (MonadPlus)
import qualified Data.List as L
import Data.Maybe (listToMaybe)
import qualified GHC.IsList as IsList
import Prelude hiding
  ( drop, filter, length, lookup, null, replicate, reverse, scanl, scanl1, scanr, scanr1, splitAt, take, unzip
  , zip, zip3, zipWith, zipWith3
  )
import Test.QuickCheck.Logic (Arbitrary (..), CoArbitrary, Gen (AnyValue))
import Zeno.Containers.Order (showsFromList)

infixr 5 <|, ><, :<, :<|
infixl 5 |>, :>, :|>

newtype Seq a = Seq [a] deriving (Eq)

data ViewL a = EmptyL | a :< Seq a deriving (Eq, Ord, Show, Functor, Foldable, Traversable)
data ViewR a = EmptyR | Seq a :> a deriving (Eq, Ord, Show, Functor, Foldable, Traversable)

pattern Empty :: Seq a
pattern Empty = Seq []

pattern (:<|) :: a -> Seq a -> Seq a
pattern x :<| rest <- Seq (x : (Seq -> rest)) where
  x :<| rest = x <| rest

pattern (:|>) :: Seq a -> a -> Seq a
pattern rest :|> x <- (viewr -> rest :> x) where
  rest :|> x = rest |> x

instance IsList.IsList (Seq a) where
  type Item (Seq a) = a
  fromList xs = fromList xs
  toList s = items s

items :: Seq a -> [a]
items (Seq xs) = xs

-- The variant of `==` for the literal reading.
equalBySize :: Eq a => Seq a -> Seq a -> Bool
equalBySize s t = length s == length t && items s == items t

instance Ord a => Ord (Seq a) where
  compare (Seq xs) (Seq ys) = compare xs ys

instance Show a => Show (Seq a) where
  showsPrec precedence (Seq xs) rest = showsFromList precedence xs rest

instance Semigroup (Seq a) where
  (<>) = (><)

instance Monoid (Seq a) where
  mempty = empty

instance Arbitrary (Seq a) where
  arbitrary = fmap Seq AnyValue

instance CoArbitrary (Seq a)

instance Functor Seq where
  fmap f (Seq xs) = Seq (map f xs)

instance Applicative Seq where
  pure = singleton
  Seq fs <*> Seq xs = Seq (fs <*> xs)

instance Monad Seq where
  Seq xs >>= f = Seq (concatMap (\x -> items (f x)) xs)

instance MonadFail Seq where
  fail _ = empty

instance Alternative Seq where
  empty = empty
  (<|>) = (><)

instance MonadPlus Seq

instance Foldable Seq where
  foldMap f (Seq xs) = foldMap f xs
  foldr f z (Seq xs) = foldr f z xs
  foldl f z (Seq xs) = foldl f z xs
  foldl' f z (Seq xs) = foldl f z xs
  toList = items
  listByFoldMap = items
  listByFoldr = items
  listByFoldl' = items
  null = null
  length = length
  sum (Seq xs) = sum xs
  product (Seq xs) = product xs

instance Traversable Seq where
  traverse f (Seq xs) = fmap Seq (traverse f xs)

-- Building

empty :: Seq a
empty = Seq []

singleton :: a -> Seq a
singleton x = Seq [x]

(<|) :: a -> Seq a -> Seq a
x <| Seq xs = Seq (x : xs)

(|>) :: Seq a -> a -> Seq a
Seq xs |> x = Seq (xs ++ [x])

(><) :: Seq a -> Seq a -> Seq a
Seq xs >< Seq ys = Seq (xs ++ ys)

fromList :: [a] -> Seq a
fromList xs = seq (L.length xs) (Seq xs)

counted :: Int -> a -> a
counted n result = if n < 0 then error "the length is negative" else result

fromFunction :: Int -> (Int -> a) -> Seq a
fromFunction n f = counted n (Seq (map f [0 .. n - 1]))

replicate :: Int -> a -> Seq a
replicate n x = counted n (Seq (L.replicate n x))

replicateA, replicateM :: Applicative f => Int -> f a -> f (Seq a)
replicateA n action = counted n (fmap Seq (sequenceA (L.replicate n action)))
replicateM = replicateA

cycleTaking :: Int -> Seq a -> Seq a
cycleTaking n s
  | n <= 0 = empty
  | null s = error "the sequence is empty"
  | otherwise = fromFunction n (\i -> index s (mod i (length s)))

iterateN :: Int -> (a -> a) -> a -> Seq a
iterateN n f x = counted n (if n == 0 then empty else x <| iterateN (n - 1) f (f x))

unfoldr :: (b -> Maybe (a, b)) -> b -> Seq a
unfoldr step seed = fromList (L.unfoldr step seed)

unfoldl :: (b -> Maybe (b, a)) -> b -> Seq a
unfoldl step seed = case step seed of { Nothing -> empty; Just (next, x) -> unfoldl step next |> x }

-- Asking

null :: Seq a -> Bool
null (Seq xs) = L.null xs

length :: Seq a -> Int
length (Seq xs) = L.length xs

viewl :: Seq a -> ViewL a
viewl (Seq []) = EmptyL
viewl (Seq (x : xs)) = x :< Seq xs

viewr :: Seq a -> ViewR a
viewr (Seq xs) = if L.null xs then EmptyR else Seq (init xs) :> last xs

lookup :: Int -> Seq a -> Maybe a
lookup i (Seq xs) = xs L.!? i

(!?) :: Seq a -> Int -> Maybe a
s !? i = lookup i s

index :: Seq a -> Int -> a
index (Seq xs) i = xs !! i

elemIndexL, elemIndexR :: Eq a => a -> Seq a -> Maybe Int
elemIndexL x s = findIndexL (x ==) s
elemIndexR x s = findIndexR (x ==) s

elemIndicesL, elemIndicesR :: Eq a => a -> Seq a -> [Int]
elemIndicesL x s = findIndicesL (x ==) s
elemIndicesR x s = findIndicesR (x ==) s

findIndexL, findIndexR :: (a -> Bool) -> Seq a -> Maybe Int
findIndexL p (Seq xs) = L.findIndex p xs
findIndexR p s = listToMaybe (findIndicesR p s)

findIndicesL, findIndicesR :: (a -> Bool) -> Seq a -> [Int]
findIndicesL p (Seq xs) = L.findIndices p xs
findIndicesR p s = map (\i -> length s - 1 - i) (findIndicesL p (reverse s))

-- Positions

adjust, adjust' :: (a -> a) -> Int -> Seq a -> Seq a
adjust f i (Seq xs) = Seq (if i < 0 then xs else changedAt (\x rest -> f x : rest) i xs)
adjust' f i s = case lookup i s of { Nothing -> s; Just x -> seq (f x) (update i (f x) s) }

update, insertAt :: Int -> a -> Seq a -> Seq a
update i x s = adjust (const x) i s
insertAt i x (Seq xs) = Seq (L.take i xs ++ x : L.drop i xs)

take, drop, deleteAt :: Int -> Seq a -> Seq a
take n (Seq xs) = Seq (L.take n xs)
drop n (Seq xs) = Seq (L.drop n xs)
deleteAt i (Seq xs) = Seq (if i < 0 then xs else changedAt (\_ rest -> rest) i xs)

changedAt :: (a -> [a] -> [a]) -> Int -> [a] -> [a]
changedAt _ _ [] = []
changedAt f i (x : xs) = if i == 0 then f x xs else x : changedAt f (i - 1) xs

splitAt :: Int -> Seq a -> (Seq a, Seq a)
splitAt n s = (take n s, drop n s)

-- Parts

tails, inits :: Seq a -> Seq (Seq a)
tails (Seq xs) = Seq (map Seq (L.tails xs))
inits (Seq xs) = Seq (map Seq (L.inits xs))

chunksOf :: Int -> Seq a -> Seq (Seq a)
chunksOf n s
  | null s = empty
  | n <= 0 = error "the size of a chunk is not positive"
  | otherwise = fromFunction (div (length s - 1) n + 1) (\i -> take n (drop (i * n) s))

filter, takeWhileL, takeWhileR, dropWhileL, dropWhileR :: (a -> Bool) -> Seq a -> Seq a
filter p (Seq xs) = fromList (L.filter p xs)
takeWhileL p (Seq xs) = Seq (takeWhile p xs)
takeWhileR p s = reverse (takeWhileL p (reverse s))
dropWhileL p (Seq xs) = Seq (dropWhile p xs)
dropWhileR p s = reverse (dropWhileL p (reverse s))

partition, spanl, spanr, breakl, breakr :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
partition p s = (filter p s, filter (\x -> not (p x)) s)
spanl p s = (takeWhileL p s, dropWhileL p s)
spanr p s = (takeWhileR p s, dropWhileR p s)
breakl p s = spanl (\x -> not (p x)) s
breakr p s = spanr (\x -> not (p x)) s

-- Rearranging, mapping and folding

reverse :: Seq a -> Seq a
reverse (Seq xs) = Seq (L.reverse xs)

intersperse :: a -> Seq a -> Seq a
intersperse between (Seq xs) = Seq (L.intersperse between xs)

sort, unstableSort :: Ord a => Seq a -> Seq a
sort (Seq xs) = Seq (L.sort xs)
unstableSort = sort

sortOn :: Ord b => (a -> b) -> Seq a -> Seq a
sortOn key s = if length s <= 1 then s else Seq (L.sortOn key (items s))

scanl :: (a -> b -> a) -> a -> Seq b -> Seq a
scanl f z (Seq xs) = Seq (L.scanl f z xs)

scanr :: (a -> b -> b) -> b -> Seq a -> Seq b
scanr f z (Seq xs) = Seq (L.scanr f z xs)

scanl1, scanr1 :: (a -> a -> a) -> Seq a -> Seq a
scanl1 f (Seq xs) = Seq (L.scanl f (head xs) (tail xs)) `unlessEmpty` xs
scanr1 f (Seq xs) = Seq (L.scanr1 f xs) `unlessEmpty` xs

unlessEmpty :: Seq a -> [a] -> Seq a
unlessEmpty result xs = if L.null xs then error "the sequence is empty" else result

numbered :: Int -> [a] -> [(Int, a)]
numbered _ [] = []
numbered i (x : xs) = (i, x) : numbered (i + 1) xs

mapWithIndex :: (Int -> a -> b) -> Seq a -> Seq b
mapWithIndex f (Seq xs) = Seq (map (uncurry f) (numbered 0 xs))

traverseWithIndex :: Applicative f => (Int -> a -> f b) -> Seq a -> f (Seq b)
traverseWithIndex f s = sequenceA (mapWithIndex f s)

foldMapWithIndex :: Monoid m => (Int -> a -> m) -> Seq a -> m
foldMapWithIndex f s = foldMap id (mapWithIndex f s)

foldlWithIndex :: (b -> Int -> a -> b) -> b -> Seq a -> b
foldlWithIndex f z (Seq xs) = foldl (\done (i, x) -> f done i x) z (numbered 0 xs)

foldrWithIndex :: (Int -> a -> b -> b) -> b -> Seq a -> b
foldrWithIndex f z (Seq xs) = foldr (uncurry f) z (numbered 0 xs)

-- Zips

zip :: Seq a -> Seq b -> Seq (a, b)
zip (Seq xs) (Seq ys) = Seq (L.zip xs ys)

zipWith :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
zipWith f (Seq xs) (Seq ys) = Seq (L.zipWith f xs ys)

zip3 :: Seq a -> Seq b -> Seq c -> Seq (a, b, c)
zip3 = zipWith3 (,,)

zipWith3 :: (a -> b -> c -> d) -> Seq a -> Seq b -> Seq c -> Seq d
zipWith3 f s t u = zipWith id (zipWith f s t) u

zip4 :: Seq a -> Seq b -> Seq c -> Seq d -> Seq (a, b, c, d)
zip4 = zipWith4 (,,,)

zipWith4 :: (a -> b -> c -> d -> e) -> Seq a -> Seq b -> Seq c -> Seq d -> Seq e
zipWith4 f s t u v = zipWith id (zipWith3 f s t u) v

unzip :: Seq (a, b) -> (Seq a, Seq b)
unzip s = (fmap fst s, fmap snd s)

unzipWith :: (a -> (b, c)) -> Seq a -> (Seq b, Seq c)
unzipWith f s = unzip (fmap f s)
