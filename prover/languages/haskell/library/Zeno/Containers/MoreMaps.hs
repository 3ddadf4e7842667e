-- The functions on maps that follow from those of `Maps`, and so need no laws of their own.
module Zeno.Containers.MoreMaps where

import qualified Data.List as List
import Prelude hiding (drop, filter, foldl, foldr, lookup, map, null, splitAt, take)
import Zeno.Containers.Maps
import Zeno.Containers.Order

-- Changing one key

insertWithKey :: Order k -> (k -> v -> v -> v) -> k -> v -> TaggedMap t k v -> TaggedMap t k v
insertWithKey lt f k v m = insertWith lt (f k) k v m

insertLookupWithKey :: Order k -> (k -> v -> v -> v) -> k -> v -> TaggedMap t k v -> (Maybe v, TaggedMap t k v)
insertLookupWithKey lt f k v m = (lookup k m, insertWith lt (f k) k v m)

adjustWithKey :: Order k -> (k -> v -> v) -> k -> TaggedMap t k v -> TaggedMap t k v
adjustWithKey lt f k m = adjust lt (f k) k m

update :: Order k -> (v -> Maybe v) -> k -> TaggedMap t k v -> TaggedMap t k v
update lt f k m = case lookup k m of
  Nothing -> m
  Just v -> case f v of { Nothing -> delete k m; Just w -> insert lt k w m }

updateWithKey :: Order k -> (k -> v -> Maybe v) -> k -> TaggedMap t k v -> TaggedMap t k v
updateWithKey lt f k m = update lt (f k) k m

-- `Map` gives the new value if there is one, and `IntMap` always gives the old one.
updateLookupWithKey, lookupAndUpdate
  :: Order k -> (k -> v -> Maybe v) -> k -> TaggedMap t k v -> (Maybe v, TaggedMap t k v)
updateLookupWithKey lt f k m = (fmap (\v -> maybe v id (f k v)) (lookup k m), update lt (f k) k m)
lookupAndUpdate lt f k m = (lookup k m, update lt (f k) k m)

alterF :: Functor f => Order k -> (Maybe v -> f (Maybe v)) -> k -> TaggedMap t k v -> f (TaggedMap t k v)
alterF lt f k m = fmap (\new -> alter lt (\_ -> new) k m) (f (lookup k m))

-- From lists

fromListWith, fromAscListWith, fromDescListWith :: Order k -> (v -> v -> v) -> [(k, v)] -> TaggedMap t k v
fromListWith lt f entries = fromListWithKey lt (\_ -> f) entries
fromAscListWith lt f entries = fromAscListWithKey lt (\_ -> f) entries
fromDescListWith lt f entries = fromDescListWithKey lt (\_ -> f) entries

fromAscListWithKey, fromDescListWithKey :: Order k -> (k -> v -> v -> v) -> [(k, v)] -> TaggedMap t k v
fromAscListWithKey lt f entries = ifKeys (ascending lt) entries (fromListWithKey lt f entries)
fromDescListWithKey lt f entries = ifKeys (descending lt) entries (fromListWithKey lt f entries)

fromAscList, fromDescList, fromDistinctAscList, fromDistinctDescList :: Order k -> [(k, v)] -> TaggedMap t k v
fromAscList lt entries = ifKeys (ascending lt) entries (fromList lt entries)
fromDescList lt entries = ifKeys (descending lt) entries (fromList lt entries)
fromDistinctAscList lt entries = ifKeys (chain lt) entries (fromList lt entries)
fromDistinctDescList lt entries = ifKeys (chain (flip lt)) entries (fromList lt entries)

ifKeys :: ([k] -> Bool) -> [(k, v)] -> a -> a
ifKeys precondition entries result = byShape (length entries) (requiring (precondition (List.map fst entries)) result)

-- For a list that is in order.
inOrder :: [(k, v)] -> TaggedMap t k v
inOrder [] = Tip
inOrder ((k, v) : rest) = Entry k v (inOrder rest)

toDescList :: TaggedMap t k v -> [(k, v)]
toDescList m = reverse (toList m)

-- Combining and comparing

unionWithKey :: Order k -> (k -> v -> v -> v) -> TaggedMap t k v -> TaggedMap t k v -> TaggedMap t k v
unionWithKey lt f m n = union lt (mapWithKey (\k v -> maybe v (f k v) (lookup k n)) m) n

unionsWith :: Foldable f => Order k -> (v -> v -> v) -> f (TaggedMap t k v) -> TaggedMap t k v
unionsWith lt f maps = foldl' (unionWith lt f) Tip maps

differenceWith :: (v -> w -> Maybe v) -> TaggedMap t k v -> TaggedMap t k w -> TaggedMap t k v
differenceWith f m n = differenceWithKey (\_ -> f) m n

differenceWithKey :: (k -> v -> w -> Maybe v) -> TaggedMap t k v -> TaggedMap t k w -> TaggedMap t k v
differenceWithKey f m n = mapMaybeWithKey (\k v -> maybe (Just v) (f k v) (lookup k n)) m

intersectionWithKey :: (k -> u -> v -> w) -> TaggedMap t k u -> TaggedMap t k v -> TaggedMap t k w
intersectionWithKey f m n = mapMaybeWithKey (\k u -> fmap (f k u) (lookup k n)) m

compose :: TaggedMap t j v -> TaggedMap t k j -> TaggedMap t k v
compose outer inner = if null outer then Tip else mapMaybe (\j -> lookup j outer) inner

disjoint :: TaggedMap t k v -> TaggedMap t k w -> Bool
disjoint m n = null (intersection m n)

-- The real tree decides which values are compared first, so none of the comparisons may crash.
isSubmapOfBy, isProperSubmapOfBy :: (v -> w -> Bool) -> TaggedMap t k v -> TaggedMap t k w -> Bool
isSubmapOfBy f m n = byShape (size m) (null (filterWithKey (\k v -> not (maybe False (f v) (lookup k n))) m))
isProperSubmapOfBy f m n = byShape (size n) (not (null (difference n m)) && isSubmapOfBy f m n)

isSubmapOf, isProperSubmapOf :: Eq v => TaggedMap t k v -> TaggedMap t k v -> Bool
isSubmapOf m n = isSubmapOfBy (==) m n
isProperSubmapOf m n = isProperSubmapOfBy (==) m n

-- Mapping and folding

mapMaybe :: (v -> Maybe w) -> TaggedMap t k v -> TaggedMap t k w
mapMaybe f m = mapMaybeWithKey (\_ v -> f v) m

mapEither :: (u -> Either v w) -> TaggedMap t k u -> (TaggedMap t k v, TaggedMap t k w)
mapEither f m = mapEitherWithKey (\_ u -> f u) m

mapEitherWithKey :: (k -> u -> Either v w) -> TaggedMap t k u -> (TaggedMap t k v, TaggedMap t k w)
mapEitherWithKey f m =
  ( mapMaybeWithKey (\k u -> either Just (const Nothing) (f k u)) m
  , mapMaybeWithKey (\k u -> either (const Nothing) Just (f k u)) m
  )

mapKeys, mapKeysMonotonic :: Order j -> (k -> j) -> TaggedMap t k v -> TaggedMap t j v
mapKeys lt f m = fromList lt (renamed f m)
mapKeysMonotonic lt f m = fromDistinctAscList lt (renamed f m)

mapKeysWith :: Order j -> (v -> v -> v) -> (k -> j) -> TaggedMap t k v -> TaggedMap t j v
mapKeysWith lt combine f m = fromListWith lt combine (renamed f m)

renamed :: (k -> j) -> TaggedMap t k v -> [(j, v)]
renamed f m = foldrWithKey (\k v rest -> (f k, v) : rest) [] m

mapAccum :: (s -> v -> (s, w)) -> s -> TaggedMap t k v -> (s, TaggedMap t k w)
mapAccum f start m = mapAccumWithKey (\s _ v -> f s v) start m

mapAccumWithKey, mapAccumRWithKey :: (s -> k -> v -> (s, w)) -> s -> TaggedMap t k v -> (s, TaggedMap t k w)
mapAccumWithKey _ s Tip = (s, Tip)
mapAccumWithKey f s (Entry k v m) = (end, Entry k w n)
  where { (next, w) = f s k v; (end, n) = mapAccumWithKey f next m }
mapAccumRWithKey _ s Tip = (s, Tip)
mapAccumRWithKey f s (Entry k v m) = (end, Entry k w n)
  where { (next, n) = mapAccumRWithKey f s m; (end, w) = f next k v }

traverseMaybeWithKey :: Applicative f => (k -> v -> f (Maybe w)) -> TaggedMap t k v -> f (TaggedMap t k w)
traverseMaybeWithKey f m = fmap (mapMaybe id) (traverseWithKey f m)

foldMapWithKey :: Monoid r => (k -> v -> r) -> TaggedMap t k v -> r
foldMapWithKey f m = foldrWithKey (\k v rest -> f k v <> rest) mempty m

-- Splitting

partition :: (v -> Bool) -> TaggedMap t k v -> (TaggedMap t k v, TaggedMap t k v)
partition p m = partitionWithKey (\_ v -> p v) m

partitionWithKey :: (k -> v -> Bool) -> TaggedMap t k v -> (TaggedMap t k v, TaggedMap t k v)
partitionWithKey p m = (filterWithKey p m, filterWithKey (\k v -> not (p k v)) m)

takeWhileAntitone, dropWhileAntitone :: (k -> Bool) -> TaggedMap t k v -> TaggedMap t k v
takeWhileAntitone p m = ifKeys (antitone p) (toList m) (filterWithKey (\k _ -> p k) m)
dropWhileAntitone p m = ifKeys (antitone p) (toList m) (filterWithKey (\k _ -> not (p k)) m)

spanAntitone :: (k -> Bool) -> TaggedMap t k v -> (TaggedMap t k v, TaggedMap t k v)
spanAntitone p m = (takeWhileAntitone p m, dropWhileAntitone p m)

split :: Order k -> k -> TaggedMap t k v -> (TaggedMap t k v, TaggedMap t k v)
split lt k m = (filterWithKey (\j _ -> lt j k) m, filterWithKey (\j _ -> lt k j) m)

splitLookup :: Order k -> k -> TaggedMap t k v -> (TaggedMap t k v, Maybe v, TaggedMap t k v)
splitLookup lt k m = (fst (split lt k m), lookup k m, snd (split lt k m))

lookupLT, lookupGT, lookupLE, lookupGE :: Order k -> k -> TaggedMap t k v -> Maybe (k, v)
lookupLT lt k m = lookupMax (filterWithKey (\j _ -> lt j k) m)
lookupGT lt k m = lookupMin (filterWithKey (\j _ -> lt k j) m)
lookupLE lt k m = lookupMax (filterWithKey (\j _ -> not (lt k j)) m)
lookupGE lt k m = lookupMin (filterWithKey (\j _ -> not (lt j k)) m)

-- The least and the greatest key

lookupMin, lookupMax :: TaggedMap t k v -> Maybe (k, v)
lookupMin Tip = Nothing
lookupMin (Entry k v _) = Just (k, v)
lookupMax m = if null m then Nothing else Just (findMax m)

findMin, findMax :: TaggedMap t k v -> (k, v)
findMin Tip = error "the map is empty"
findMin (Entry k v _) = (k, v)
findMax Tip = error "the map is empty"
findMax (Entry k v m) = if null m then (k, v) else findMax m

deleteMin, deleteMax :: TaggedMap t k v -> TaggedMap t k v
deleteMin Tip = Tip
deleteMin (Entry _ _ m) = m
deleteMax Tip = Tip
deleteMax (Entry k v m) = if null m then Tip else Entry k v (deleteMax m)

deleteFindMin, deleteFindMax :: TaggedMap t k v -> ((k, v), TaggedMap t k v)
deleteFindMin m = (findMin m, deleteMin m)
deleteFindMax m = (findMax m, deleteMax m)

minViewWithKey, maxViewWithKey :: TaggedMap t k v -> Maybe ((k, v), TaggedMap t k v)
minViewWithKey Tip = Nothing
minViewWithKey (Entry k v m) = Just ((k, v), m)
maxViewWithKey m = if null m then Nothing else Just (findMax m, deleteMax m)

minView, maxView :: TaggedMap t k v -> Maybe (v, TaggedMap t k v)
minView Tip = Nothing
minView (Entry _ v m) = Just (v, m)
maxView m = if null m then Nothing else Just (snd (findMax m), deleteMax m)

updateMin, updateMax :: (v -> Maybe v) -> TaggedMap t k v -> TaggedMap t k v
updateMin f m = updateMinWithKey (\_ v -> f v) m
updateMax f m = updateMaxWithKey (\_ v -> f v) m

updateMinWithKey, updateMaxWithKey :: (k -> v -> Maybe v) -> TaggedMap t k v -> TaggedMap t k v
updateMinWithKey f m = if null m then Tip else updateAt f 0 m
updateMaxWithKey f m = if null m then Tip else updateAt f (size m - 1) m

-- For an operation that crashes on an empty `IntMap` in some versions, and not in others.
nonEmpty :: TaggedMap t k v -> TaggedMap t k v
nonEmpty m = if null m then byShape 2 (error "the map is empty") else m

-- Positions

lookupIndex :: k -> TaggedMap t k v -> Maybe Int
lookupIndex k m = List.findIndex (same k) (keys m)

findIndex :: k -> TaggedMap t k v -> Int
findIndex k m = case lookupIndex k m of { Just i -> i; Nothing -> error "the key is not in the map" }

elemAt :: Int -> TaggedMap t k v -> (k, v)
elemAt i m = toList m !! i

updateAt :: (k -> v -> Maybe v) -> Int -> TaggedMap t k v -> TaggedMap t k v
updateAt _ _ Tip = error "the index is out of range"
updateAt f i (Entry k v m) = if i == 0 then maybe m (\w -> Entry k w m) (f k v) else Entry k v (updateAt f (i - 1) m)

deleteAt, take, drop :: Int -> TaggedMap t k v -> TaggedMap t k v
deleteAt i m = updateAt (\_ _ -> Nothing) i m
take n m = inOrder (List.take n (toList m))
drop n m = inOrder (List.drop n (toList m))

splitAt :: Int -> TaggedMap t k v -> (TaggedMap t k v, TaggedMap t k v)
splitAt n m = (take n m, drop n m)
