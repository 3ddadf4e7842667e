-- Where base gives a result before it looks at its argument, so do these: `head` and `tail` take it apart on demand.
module Data.List.NonEmpty
  ( NonEmpty (..), map, intersperse, scanl, scanr, scanl1, scanr1, transpose, sortBy, sortWith, sortOn, length, head
  , tail, last, init, singleton, (<|), cons, uncons, unfoldr, unfold, sort, reverse, inits, inits1, tails, tails1, append
  , appendList, prependList, insert, take, drop, splitAt, takeWhile, dropWhile, span, break, filter, partition, group
  , groupBy, groupWith, groupAllWith, group1, groupBy1, groupWith1, groupAllWith1, isPrefixOf, nub, nubBy, (!!), zip
  , zipWith, unzip, fromList, toList, nonEmpty, xor
    -- Without a meaning:
  , iterate, repeat, cycle, some1, permutations, permutations1
  ) where

import qualified Data.List as List
import Data.Ord (comparing)
import Prelude hiding
  ( break, cycle, drop, dropWhile, filter, head, init, iterate, last, length, map, repeat, reverse, scanl, scanl1, scanr
  , scanr1, span, splitAt, tail, take, takeWhile, unzip, zip, zipWith, (!!)
  )
import Prelude (NonEmpty ((:|)), stimes, stimesDefault)
import qualified Prelude as Foldable (fold, toList)

infixr 5 <|
infixl 9 !!

deriving instance Eq a => Eq (NonEmpty a)
deriving instance Ord a => Ord (NonEmpty a)
deriving instance Show a => Show (NonEmpty a)

instance Semigroup (NonEmpty a) where
  xs <> ys = head xs :| (tail xs ++ toList ys)
  stimes = stimesDefault

instance Foldable NonEmpty where
  foldr f z xs = f (head xs) (foldr f z (tail xs))
  foldl f z (x :| xs) = foldl f (f z x) xs
  foldl1 f (x :| xs) = foldl f x xs
  foldr1 f (x :| xs) = foldr1 f (x : xs)
  foldMap f xs = mappend (f (head xs)) (foldMap f (tail xs))
  fold xs = mappend (head xs) (Foldable.fold (tail xs))
  toList xs = head xs : tail xs
  listByFoldr xs = head xs : tail xs

instance Traversable NonEmpty where
  traverse f xs = liftA2 (:|) (f (head xs)) (traverse f (tail xs))

instance Applicative NonEmpty where
  pure x = x :| []
  fs <*> xs = fs >>= \f -> fmap f xs
  liftA2 f xs ys = xs >>= \x -> fmap (f x) ys

instance Monad NonEmpty where
  xs >>= f = head (f (head xs)) :| (tail (f (head xs)) ++ concatMap (\x -> toList (f x)) (tail xs))

head, last :: NonEmpty a -> a
head (x :| _) = x
last xs = List.last (toList xs)

tail, init, toList :: NonEmpty a -> [a]
tail (_ :| xs) = xs
init xs = List.init (toList xs)
toList xs = head xs : tail xs

fromList :: [a] -> NonEmpty a
fromList (x : xs) = x :| xs

nonEmpty :: [a] -> Maybe (NonEmpty a)
nonEmpty [] = Nothing
nonEmpty (x : xs) = Just (x :| xs)

singleton :: a -> NonEmpty a
singleton x = x :| []

(<|), cons :: a -> NonEmpty a -> NonEmpty a
x <| xs = x :| toList xs
cons = (<|)

uncons :: NonEmpty a -> (a, Maybe (NonEmpty a))
uncons xs = (head xs, nonEmpty (tail xs))

length :: NonEmpty a -> Int
length (_ :| xs) = 1 + List.length xs

(!!) :: NonEmpty a -> Int -> a
xs !! n = toList xs List.!! n

append :: NonEmpty a -> NonEmpty a -> NonEmpty a
append = (<>)

appendList :: NonEmpty a -> [a] -> NonEmpty a
appendList (x :| xs) ys = x :| (xs ++ ys)

prependList :: [a] -> NonEmpty a -> NonEmpty a
prependList [] ys = ys
prependList (x : xs) ys = x :| (xs ++ toList ys)

xor :: NonEmpty Bool -> Bool
xor (x :| xs) = foldr (/=) x xs

unfoldr, unfold :: (a -> (b, Maybe a)) -> a -> NonEmpty b
unfoldr step seed = case step seed of (x, next) -> x :| maybe [] (\later -> toList (unfoldr step later)) next
unfold step seed = case step seed of
  (x, Nothing) -> x :| []
  (x, Just later) -> x <| unfold step later

map :: (a -> b) -> NonEmpty a -> NonEmpty b
map f xs = f (head xs) :| List.map f (tail xs)

intersperse :: a -> NonEmpty a -> NonEmpty a
intersperse between xs = head xs :| concatMap (\x -> [between, x]) (tail xs)

reverse :: NonEmpty a -> NonEmpty a
reverse (x :| xs) = endingIn xs x
  where
    endingIn [] final = final :| []
    endingIn (y : ys) final = case endingIn ys y of z :| zs -> z :| (zs ++ [final])

transpose :: NonEmpty (NonEmpty a) -> NonEmpty (NonEmpty a)
transpose rows = map fromList (fromList (List.transpose (List.map toList (toList rows))))

scanl :: Foldable f => (b -> a -> b) -> b -> f a -> NonEmpty b
scanl f z t = z :| case Foldable.toList t of { [] -> []; x : xs -> List.scanl f (f z x) xs }

scanr :: Foldable f => (a -> b -> b) -> b -> f a -> NonEmpty b
scanr f z t = fromList (List.scanr f z (Foldable.toList t))

scanl1, scanr1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
scanl1 f xs = fromList (List.scanl f (head xs) (tail xs))
scanr1 f xs = fromList (List.scanr1 f (toList xs))

inits, tails :: Foldable f => f a -> NonEmpty [a]
inits t = [] :| case Foldable.toList t of { [] -> []; x : xs -> List.map (x :) (List.inits xs) }
tails t = Foldable.toList t :| case Foldable.toList t of { [] -> []; _ : xs -> List.tails xs }

inits1, tails1 :: NonEmpty a -> NonEmpty (NonEmpty a)
inits1 xs = fromList (List.map (head xs :|) (List.inits (tail xs)))
tails1 xs = fromList (List.map fromList (List.init (List.tails (toList xs))))

insert :: (Foldable f, Ord a) => a -> f a -> NonEmpty a
insert x t = fromList (List.insert x (Foldable.toList t))

sort :: Ord a => NonEmpty a -> NonEmpty a
sort xs = fromList (List.sort (toList xs))

sortBy :: (a -> a -> Ordering) -> NonEmpty a -> NonEmpty a
sortBy order xs = fromList (List.sortBy order (toList xs))

sortWith, sortOn :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty a
sortWith key xs = sortBy (comparing key) xs
sortOn key xs = fromList (List.sortOn key (toList xs))

take, drop :: Int -> NonEmpty a -> [a]
take n xs = List.take n (toList xs)
drop n xs = List.drop n (toList xs)

splitAt :: Int -> NonEmpty a -> ([a], [a])
splitAt n xs = List.splitAt n (toList xs)

takeWhile, dropWhile, filter :: (a -> Bool) -> NonEmpty a -> [a]
takeWhile p xs = List.takeWhile p (toList xs)
dropWhile p xs = List.dropWhile p (toList xs)
filter p xs = List.filter p (toList xs)

span, break, partition :: (a -> Bool) -> NonEmpty a -> ([a], [a])
span p xs = List.span p (toList xs)
break p xs = List.break p (toList xs)
partition p xs = List.partition p (toList xs)

group :: (Foldable f, Eq a) => f a -> [NonEmpty a]
group t = groupBy (==) t

groupBy :: Foldable f => (a -> a -> Bool) -> f a -> [NonEmpty a]
groupBy same t = case Foldable.toList t of { [] -> []; x : xs -> (x :| List.takeWhile (same x) xs) : after x xs }
  where
    after _ [] = []
    after first (x : xs) = if same first x then after first xs else (x :| List.takeWhile (same x) xs) : after x xs

groupWith :: (Foldable f, Eq b) => (a -> b) -> f a -> [NonEmpty a]
groupWith key t = groupBy (\x y -> key x == key y) t

groupAllWith :: Ord b => (a -> b) -> [a] -> [NonEmpty a]
groupAllWith key xs = groupWith key (List.sortBy (comparing key) xs)

group1 :: Eq a => NonEmpty a -> NonEmpty (NonEmpty a)
group1 xs = groupBy1 (==) xs

groupBy1 :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupBy1 same (x :| xs) = (x :| List.takeWhile (same x) xs) :| groupBy same (List.dropWhile (same x) xs)

groupWith1 :: Eq b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupWith1 key xs = groupBy1 (\x y -> key x == key y) xs

groupAllWith1 :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupAllWith1 key xs = groupWith1 key (sortWith key xs)

isPrefixOf :: Eq a => [a] -> NonEmpty a -> Bool
isPrefixOf [] _ = True
isPrefixOf (x : xs) (y :| ys) = x == y && List.isPrefixOf xs ys

nub :: Eq a => NonEmpty a -> NonEmpty a
nub xs = nubBy (==) xs

nubBy :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty a
nubBy same (x :| xs) = x :| List.nubBy same (List.filter (\y -> not (same x y)) xs)

zip :: NonEmpty a -> NonEmpty b -> NonEmpty (a, b)
zip xs ys = (head xs, head ys) :| List.zip (tail xs) (tail ys)

zipWith :: (a -> b -> c) -> NonEmpty a -> NonEmpty b -> NonEmpty c
zipWith f xs ys = f (head xs) (head ys) :| List.zipWith f (tail xs) (tail ys)

unzip :: Functor f => f (a, b) -> (f a, f b)
unzip pairs = (fmap fst pairs, fmap snd pairs)
