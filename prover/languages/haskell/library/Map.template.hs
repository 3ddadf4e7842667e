-- What `Map` and `IntMap` have in common. For the second, `modules/container-library.ts` puts `Key` for `k`.

infixl 9 !, !?, \\

empty :: Map k a
empty = M.empty

singleton :: k -> a -> Map k a
singleton = M.singleton

fromSet :: (k -> a) -> Set k -> Map k a
fromSet = M.fromSet

fromList :: Ord k => [(k, a)] -> Map k a
fromList = M.fromList order

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith = M.fromListWith order

fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey = M.fromListWithKey order

fromAscList :: Eq k => [(k, a)] -> Map k a
fromAscList = M.fromAscList knownOrder

fromAscListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWith = M.fromAscListWith knownOrder

fromAscListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWithKey = M.fromAscListWithKey knownOrder

fromDistinctAscList :: [(k, a)] -> Map k a
fromDistinctAscList = M.fromDistinctAscList knownOrder

insert :: Ord k => k -> a -> Map k a -> Map k a
insert = M.insert order

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith = M.insertWith order

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey = M.insertWithKey order

insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey = M.insertLookupWithKey order

delete :: Ord k => k -> Map k a -> Map k a
delete = M.delete

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust = M.adjust order

adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey = M.adjustWithKey order

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update = M.update order

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey = M.updateWithKey order

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter = M.alter order

alterF :: (Functor f, Ord k) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF = M.alterF order

lookup :: Ord k => k -> Map k a -> Maybe a
lookup = M.lookup

(!?) :: Ord k => Map k a -> k -> Maybe a
(!?) = (M.!?)

(!) :: Ord k => Map k a -> k -> a
(!) = (M.!)

findWithDefault :: Ord k => a -> k -> Map k a -> a
findWithDefault = M.findWithDefault

member, notMember :: Ord k => k -> Map k a -> Bool
member = M.member
notMember = M.notMember

lookupLT, lookupGT, lookupLE, lookupGE :: Ord k => k -> Map k a -> Maybe (k, a)
lookupLT = M.lookupLT order
lookupGT = M.lookupGT order
lookupLE = M.lookupLE order
lookupGE = M.lookupGE order

null :: Map k a -> Bool
null = M.null

size :: Map k a -> Int
size = M.size

union :: Ord k => Map k a -> Map k a -> Map k a
union = M.union order

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith = M.unionWith order

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey = M.unionWithKey order

unions :: (Foldable f, Ord k) => f (Map k a) -> Map k a
unions = M.unions order

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith = M.unionsWith order

difference, (\\), intersection :: Ord k => Map k a -> Map k b -> Map k a
difference = M.difference
(\\) = M.difference
intersection = M.intersection

differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith = M.differenceWith

differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey = M.differenceWithKey

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith = M.intersectionWith

intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey = M.intersectionWithKey

disjoint :: Ord k => Map k a -> Map k b -> Bool
disjoint = M.disjoint

restrictKeys, withoutKeys :: Ord k => Map k a -> Set k -> Map k a
restrictKeys = M.restrictKeys
withoutKeys = M.withoutKeys

isSubmapOf, isProperSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isSubmapOf = M.isSubmapOf
isProperSubmapOf = M.isProperSubmapOf

isSubmapOfBy, isProperSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isSubmapOfBy = M.isSubmapOfBy
isProperSubmapOfBy = M.isProperSubmapOfBy

map :: (a -> b) -> Map k a -> Map k b
map = M.map

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey = M.mapWithKey

traverseWithKey :: Applicative f => (k -> a -> f b) -> Map k a -> f (Map k b)
traverseWithKey = M.traverseWithKey

traverseMaybeWithKey :: Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseMaybeWithKey = M.traverseMaybeWithKey

mapAccum :: (a -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccum = M.mapAccum

mapAccumWithKey, mapAccumRWithKey :: (a -> k -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccumWithKey = M.mapAccumWithKey
mapAccumRWithKey = M.mapAccumRWithKey

foldr, foldr' :: (a -> b -> b) -> b -> Map k a -> b
foldr = M.foldr
foldr' = M.foldr

foldl, foldl' :: (a -> b -> a) -> a -> Map k b -> a
foldl = M.foldl
foldl' = M.foldl

foldrWithKey, foldrWithKey' :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey = M.foldrWithKey
foldrWithKey' = M.foldrWithKey

foldlWithKey, foldlWithKey' :: (a -> k -> b -> a) -> a -> Map k b -> a
foldlWithKey = M.foldlWithKey
foldlWithKey' = M.foldlWithKey

foldMapWithKey :: Monoid m => (k -> a -> m) -> Map k a -> m
foldMapWithKey = M.foldMapWithKey

elems :: Map k a -> [a]
elems = M.elems

keys :: Map k a -> [k]
keys = M.keys

keysSet :: Map k a -> Set k
keysSet = M.keysSet

toList, assocs, toAscList, toDescList :: Map k a -> [(k, a)]
toList = M.toList
assocs = M.toList
toAscList = M.toList
toDescList = M.toDescList

filter :: (a -> Bool) -> Map k a -> Map k a
filter = M.filter

filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
filterWithKey = M.filterWithKey

partition :: (a -> Bool) -> Map k a -> (Map k a, Map k a)
partition = M.partition

partitionWithKey :: (k -> a -> Bool) -> Map k a -> (Map k a, Map k a)
partitionWithKey = M.partitionWithKey

takeWhileAntitone, dropWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
takeWhileAntitone = M.takeWhileAntitone
dropWhileAntitone = M.dropWhileAntitone

spanAntitone :: (k -> Bool) -> Map k a -> (Map k a, Map k a)
spanAntitone = M.spanAntitone

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe = M.mapMaybe

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey = M.mapMaybeWithKey

mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither = M.mapEither

mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey = M.mapEitherWithKey

split :: Ord k => k -> Map k a -> (Map k a, Map k a)
split = M.split order

splitLookup :: Ord k => k -> Map k a -> (Map k a, Maybe a, Map k a)
splitLookup = M.splitLookup order

lookupMin, lookupMax :: Map k a -> Maybe (k, a)
lookupMin = M.lookupMin
lookupMax = M.lookupMax

findMin, findMax :: Map k a -> (k, a)
findMin = M.findMin
findMax = M.findMax

deleteMin, deleteMax :: Map k a -> Map k a
deleteMin = M.deleteMin
deleteMax = M.deleteMax

deleteFindMin, deleteFindMax :: Map k a -> ((k, a), Map k a)
deleteFindMin = M.deleteFindMin
deleteFindMax = M.deleteFindMax

minView, maxView :: Map k a -> Maybe (a, Map k a)
minView = M.minView
maxView = M.maxView

minViewWithKey, maxViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
minViewWithKey = M.minViewWithKey
maxViewWithKey = M.maxViewWithKey
