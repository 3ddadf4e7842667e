-- What `Set` and `IntSet` have in common. For the second, `modules/container-library.ts` puts `Key` for `k`.

infixl 9 \\

empty :: Set k
empty = S.empty

singleton :: k -> Set k
singleton = S.singleton

fromList :: Ord k => [k] -> Set k
fromList = S.fromList order

fromAscList :: Eq k => [k] -> Set k
fromAscList = S.fromAscList knownOrder

fromDistinctAscList :: [k] -> Set k
fromDistinctAscList = S.fromDistinctAscList knownOrder

insert, delete :: Ord k => k -> Set k -> Set k
insert = S.insert order
delete = S.delete

alterF :: (Ord k, Functor f) => (Bool -> f Bool) -> k -> Set k -> f (Set k)
alterF = S.alterF order

member, notMember :: Ord k => k -> Set k -> Bool
member = S.member
notMember = S.notMember

lookupLT, lookupGT, lookupLE, lookupGE :: Ord k => k -> Set k -> Maybe k
lookupLT = S.lookupLT order
lookupGT = S.lookupGT order
lookupLE = S.lookupLE order
lookupGE = S.lookupGE order

null :: Set k -> Bool
null = S.null

size :: Set k -> Int
size = S.size

isSubsetOf, isProperSubsetOf, disjoint :: Ord k => Set k -> Set k -> Bool
isSubsetOf = S.isSubsetOf
isProperSubsetOf = S.isProperSubsetOf
disjoint = S.disjoint

union, difference, (\\), intersection :: Ord k => Set k -> Set k -> Set k
union = S.union order
difference = S.difference
(\\) = S.difference
intersection = S.intersection

unions :: (Foldable f, Ord k) => f (Set k) -> Set k
unions = S.unions order

filter, takeWhileAntitone, dropWhileAntitone :: (k -> Bool) -> Set k -> Set k
filter = S.filter
takeWhileAntitone = S.takeWhileAntitone
dropWhileAntitone = S.dropWhileAntitone

partition, spanAntitone :: (k -> Bool) -> Set k -> (Set k, Set k)
partition = S.partition
spanAntitone = S.spanAntitone

split :: Ord k => k -> Set k -> (Set k, Set k)
split = S.split order

splitMember :: Ord k => k -> Set k -> (Set k, Bool, Set k)
splitMember = S.splitMember order

foldr, foldr', fold :: (k -> b -> b) -> b -> Set k -> b
foldr = S.foldr
foldr' = S.foldr
fold = S.foldr

foldl, foldl' :: (b -> k -> b) -> b -> Set k -> b
foldl = S.foldl
foldl' = S.foldl

findMin, findMax :: Set k -> k
findMin = S.findMin
findMax = S.findMax

deleteMin, deleteMax :: Set k -> Set k
deleteMin = S.deleteMin
deleteMax = S.deleteMax

deleteFindMin, deleteFindMax :: Set k -> (k, Set k)
deleteFindMin = S.deleteFindMin
deleteFindMax = S.deleteFindMax

minView, maxView :: Set k -> Maybe (k, Set k)
minView = S.minView
maxView = S.maxView

toList, elems, toAscList, toDescList :: Set k -> [k]
toList = S.toList
elems = S.toList
toAscList = S.toList
toDescList = S.toDescList
