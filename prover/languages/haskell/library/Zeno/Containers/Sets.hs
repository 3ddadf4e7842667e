-- The model of `Set` and `IntSet`: the elements in ascending order. Where it can, a function gives the right answer to
-- `member` on any list, so that its law needs no premise.
module Zeno.Containers.Sets where

import qualified Data.List as List
import qualified GHC.IsList as IsList
import Prelude hiding (drop, filter, foldl, foldr, map, null, splitAt, take)
import Prelude (listByFoldl', stimesIdempotentMonoid)
import Test.QuickCheck.Logic (Arbitrary (..), CoArbitrary, Gen (AnyValue))
import Zeno.Containers.Order

-- The tag `t` keeps the two types apart.
data TaggedSet t a = None | Element !a !(TaggedSet t a)
data Set = Set
data IntSet = IntSet

deriving instance Eq a => Eq (TaggedSet t a)
deriving instance Ord a => Ord (TaggedSet t a)

-- The variant of `==` for the literal reading.
equalBySize :: forall t a. Eq a => TaggedSet t a -> TaggedSet t a -> Bool
equalBySize s t = size s == size t && toList s == toList t

instance Show a => Show (TaggedSet t a) where
  showsPrec precedence s rest = showsFromList precedence (toList s) rest

instance Ord a => IsList.IsList (TaggedSet t a) where
  type Item (TaggedSet t a) = a
  fromList xs = fromList order xs
  toList s = toList s

instance Ord a => Semigroup (TaggedSet t a) where
  (<>) = union order
  stimes = stimesIdempotentMonoid

instance Ord a => Monoid (TaggedSet t a) where
  mempty = None
  mconcat = unionAll order

instance Ord a => Arbitrary (TaggedSet t a) where
  arbitrary = fmap (fromList order) AnyValue

instance CoArbitrary (TaggedSet t a)

instance Foldable (TaggedSet t) where
  foldMap f s = foldMap f (toList s)
  foldr = foldr
  foldl = foldl
  foldl' = foldl
  toList = toList
  listByFoldMap = toList
  listByFoldr = toList
  listByFoldl' = toList
  null = null
  length = size
  elem x s = byShape (size s) (elem x (toList s))
  minimum = findMin
  maximum = findMax
  sum s = sum (toList s)
  product s = product (toList s)

valid :: Order a -> TaggedSet t a -> Bool
valid _ None = True
valid lt (Element x s) = above lt x s && valid lt s

above :: Order a -> a -> TaggedSet t a -> Bool
above _ _ None = True
above lt x (Element y s) = lt x y && above lt x s

everyKey :: (a -> Bool) -> TaggedSet t a -> Bool
everyKey _ None = True
everyKey p (Element x s) = p x && everyKey p s

-- An element of just one of two sets that differ. The law of extensionality names it.
firstDifference :: Order a -> TaggedSet t a -> TaggedSet t a -> a
firstDifference lt (Element x s) (Element y t) = if same x y then firstDifference lt s t else if lt x y then x else y
firstDifference _ (Element x _) None = x
firstDifference _ None (Element y _) = y

-- An element that `f` takes to `y`, if there is one. The law of `map` names it.
preimage :: (a -> b) -> b -> TaggedSet t a -> a
preimage f y (Element x s) = if same (f x) y then x else preimage f y s

-- Building

empty :: TaggedSet t a
empty = None

singleton :: a -> TaggedSet t a
singleton x = Element x None

insert :: Order a -> a -> TaggedSet t a -> TaggedSet t a
insert _ x None = Element x None
insert lt x (Element y s)
  | same x y = Element y s
  | lt x y = Element x (Element y s)
  | otherwise = Element y (insert lt x s)

delete :: a -> TaggedSet t a -> TaggedSet t a
delete _ None = None
delete x (Element y s) = if same x y then delete x s else Element y (delete x s)

alterF :: Functor f => Order a -> (Bool -> f Bool) -> a -> TaggedSet t a -> f (TaggedSet t a)
alterF lt f x s = fmap (\wanted -> if wanted then insert lt x s else delete x s) (f (member x s))

fromList, fromAscList, fromDescList, fromDistinctAscList, fromDistinctDescList :: Order a -> [a] -> TaggedSet t a
fromList _ [] = None
fromList lt (x : xs) = insert lt x (fromList lt xs)
fromAscList lt xs = byShape (length xs) (requiring (ascending lt xs) (fromList lt xs))
fromDescList lt xs = byShape (length xs) (requiring (descending lt xs) (fromList lt xs))
fromDistinctAscList lt xs = byShape (length xs) (requiring (chain lt xs) (fromList lt xs))
fromDistinctDescList lt xs = byShape (length xs) (requiring (chain (flip lt) xs) (fromList lt xs))

-- For a list that is in order.
inOrder :: [a] -> TaggedSet t a
inOrder [] = None
inOrder (x : xs) = Element x (inOrder xs)

fromRange :: (Int, Int) -> TaggedSet t Int
fromRange (low, high) = inOrder [low .. high]

-- Asking

member, notMember :: a -> TaggedSet t a -> Bool
member _ None = False
member x (Element y s) = same x y || member x s
notMember x s = not (member x s)

-- As an equation, it is within reach of the law of extensionality.
null :: TaggedSet t a -> Bool
null s = isEmpty where isEmpty = same s None

size :: TaggedSet t a -> Int
size None = 0
size (Element _ s) = 1 + size s

toList, toDescList :: TaggedSet t a -> [a]
toList None = []
toList (Element x s) = x : toList s
toDescList s = reverse (toList s)

isSubsetOf, isProperSubsetOf, disjoint :: TaggedSet t a -> TaggedSet t a -> Bool
isSubsetOf None _ = True
isSubsetOf (Element x s) t = member x t && isSubsetOf s t
isProperSubsetOf s t = isSubsetOf s t && not (isSubsetOf t s)
disjoint None _ = True
disjoint (Element x s) t = not (member x t) && disjoint s t

lookupLT, lookupGT, lookupLE, lookupGE :: Order a -> a -> TaggedSet t a -> Maybe a
lookupLT lt x s = lookupMax (filter (\y -> lt y x) s)
lookupGT lt x s = lookupMin (filter (\y -> lt x y) s)
lookupLE lt x s = lookupMax (filter (\y -> not (lt x y)) s)
lookupGE lt x s = lookupMin (filter (\y -> not (lt y x)) s)

-- Combining

union :: Order a -> TaggedSet t a -> TaggedSet t a -> TaggedSet t a
union _ None t = t
union lt (Element x s) t = insert lt x (union lt s t)

unions :: Foldable f => Order a -> f (TaggedSet t a) -> TaggedSet t a
unions lt sets = unionAll lt (listByFoldl' sets)

unionAll :: Order a -> [TaggedSet t a] -> TaggedSet t a
unionAll _ [] = None
unionAll lt (s : others) = union lt s (unionAll lt others)

difference, intersection :: TaggedSet t a -> TaggedSet t a -> TaggedSet t a
difference None _ = None
difference (Element x s) t = if member x t then difference s t else Element x (difference s t)
intersection None _ = None
intersection (Element x s) t = if member x t then Element x (intersection s t) else intersection s t

cartesianProduct :: TaggedSet t a -> TaggedSet t b -> TaggedSet t (a, b)
cartesianProduct s t = inOrder [(x, y) | not (null s || null t), x <- toList s, y <- toList t]

disjointUnion :: TaggedSet t a -> TaggedSet t b -> TaggedSet t (Either a b)
disjointUnion s t = inOrder (List.map Left (toList s) ++ List.map Right (toList t))

powerSet :: TaggedSet t a -> TaggedSet t (TaggedSet t a)
powerSet s = inOrder (None : nonEmptySubsets s)

nonEmptySubsets :: TaggedSet t a -> [TaggedSet t a]
nonEmptySubsets None = []
nonEmptySubsets (Element x s) = List.map (Element x) (None : nonEmptySubsets s) ++ nonEmptySubsets s

-- Filtering, mapping and folding

filter, takeWhileAntitone, dropWhileAntitone :: (a -> Bool) -> TaggedSet t a -> TaggedSet t a
filter _ None = None
filter p (Element x s) = if p x then Element x (filter p s) else filter p s
takeWhileAntitone p s = byShape (size s) (requiring (antitone p (toList s)) (filter p s))
dropWhileAntitone p s = byShape (size s) (requiring (antitone p (toList s)) (filter (\x -> not (p x)) s))

partition, spanAntitone :: (a -> Bool) -> TaggedSet t a -> (TaggedSet t a, TaggedSet t a)
partition p s = (filter p s, filter (\x -> not (p x)) s)
spanAntitone p s = (takeWhileAntitone p s, dropWhileAntitone p s)

split :: Order a -> a -> TaggedSet t a -> (TaggedSet t a, TaggedSet t a)
split lt x s = (filter (\y -> lt y x) s, filter (\y -> lt x y) s)

splitMember :: Order a -> a -> TaggedSet t a -> (TaggedSet t a, Bool, TaggedSet t a)
splitMember lt x s = (filter (\y -> lt y x) s, member x s, filter (\y -> lt x y) s)

map, mapMonotonic :: Order b -> (a -> b) -> TaggedSet t a -> TaggedSet t b
map _ _ None = None
map lt f (Element x s) = insert lt (f x) (map lt f s)
mapMonotonic lt f s = byShape (size s) (requiring (chain lt (List.map f (toList s))) (map lt f s))

foldr :: (a -> b -> b) -> b -> TaggedSet t a -> b
foldr f z s = List.foldr f z (toList s)

foldl :: (b -> a -> b) -> b -> TaggedSet t a -> b
foldl f z s = List.foldl f z (toList s)

-- The least and the greatest

lookupMin, lookupMax :: TaggedSet t a -> Maybe a
lookupMin None = Nothing
lookupMin (Element x _) = Just x
lookupMax s = if null s then Nothing else Just (findMax s)

findMin, findMax :: TaggedSet t a -> a
findMin None = error "the set is empty"
findMin (Element x _) = x
findMax None = error "the set is empty"
findMax (Element x s) = if null s then x else findMax s

deleteMin, deleteMax :: TaggedSet t a -> TaggedSet t a
deleteMin None = None
deleteMin (Element _ s) = s
deleteMax None = None
deleteMax (Element x s) = if null s then None else Element x (deleteMax s)

deleteFindMin, deleteFindMax :: TaggedSet t a -> (a, TaggedSet t a)
deleteFindMin s = (findMin s, deleteMin s)
deleteFindMax s = (findMax s, deleteMax s)

minView, maxView :: TaggedSet t a -> Maybe (a, TaggedSet t a)
minView None = Nothing
minView (Element x s) = Just (x, s)
maxView s = if null s then Nothing else Just (findMax s, deleteMax s)

-- Positions

lookupIndex :: a -> TaggedSet t a -> Maybe Int
lookupIndex x s = List.findIndex (same x) (toList s)

findIndex :: a -> TaggedSet t a -> Int
findIndex x s = case lookupIndex x s of { Just i -> i; Nothing -> error "the element is not in the set" }

elemAt :: Int -> TaggedSet t a -> a
elemAt i s = toList s !! i

deleteAt, take, drop :: Int -> TaggedSet t a -> TaggedSet t a
deleteAt _ None = error "the index is out of range"
deleteAt i (Element x s) = if i == 0 then s else Element x (deleteAt (i - 1) s)
take n s = inOrder (List.take n (toList s))
drop n s = inOrder (List.drop n (toList s))

splitAt :: Int -> TaggedSet t a -> (TaggedSet t a, TaggedSet t a)
splitAt n s = (take n s, drop n s)
