-- The model of `Map` and `IntMap`: the entries in ascending order of their keys. Where it can, a function gives the right
-- answer to `lookup` on any list, in which the first entry for a key counts, so that its law needs no premise.
module Zeno.Containers.Maps where

import qualified Data.List as List
import qualified GHC.IsList as IsList
import Prelude hiding (filter, foldl, foldr, lookup, map, null)
import Prelude (listByFoldl', stimesIdempotentMonoid)
import Test.QuickCheck.Logic (Arbitrary (..), CoArbitrary, Gen (AnyValue))
import Zeno.Containers.Order
import Zeno.Containers.Sets (TaggedSet (..))
import qualified Zeno.Containers.Sets as Sets

-- The tag `t` keeps the two types apart.
data TaggedMap t k v = Tip | Entry !k v !(TaggedMap t k v)
data Map = Map
data IntMap = IntMap

deriving instance (Eq k, Eq v) => Eq (TaggedMap t k v)
deriving instance (Ord k, Ord v) => Ord (TaggedMap t k v)

-- The variant of `==` for the literal reading.
equalBySize :: forall t k v. (Eq k, Eq v) => TaggedMap t k v -> TaggedMap t k v -> Bool
equalBySize m n = size m == size n && byShape (size m) (toList m == toList n)

instance (Show k, Show v) => Show (TaggedMap t k v) where
  showsPrec precedence m rest = showsFromList precedence (toList m) rest

instance Ord k => IsList.IsList (TaggedMap t k v) where
  type Item (TaggedMap t k v) = (k, v)
  fromList entries = fromList order entries
  toList m = toList m

instance Ord k => Semigroup (TaggedMap t k v) where
  (<>) = union order
  stimes = stimesIdempotentMonoid

instance Ord k => Monoid (TaggedMap t k v) where
  mempty = Tip
  mconcat = unionAll order

instance Ord k => Arbitrary (TaggedMap t k v) where
  arbitrary = fmap (fromList order) AnyValue

instance CoArbitrary (TaggedMap t k v)

instance Functor (TaggedMap t k) where
  fmap = map

instance Foldable (TaggedMap t k) where
  foldMap f m = foldMap f (elems m)
  foldr = foldr
  foldl = foldl
  foldl' = foldl
  toList = elems
  listByFoldMap = elems
  listByFoldr = elems
  listByFoldl' = elems
  null = null
  length = size
  elem x m = byShape (size m) (elem x (elems m))
  minimum m = byShape (size m) (minimum (elems m))
  maximum m = byShape (size m) (maximum (elems m))
  sum m = sum (elems m)
  product m = product (elems m)

instance Traversable (TaggedMap t k) where
  traverse f m = traverseWithKey (\_ v -> f v) m

valid :: Order k -> TaggedMap t k v -> Bool
valid _ Tip = True
valid lt (Entry k _ m) = above lt k m && valid lt m

above :: Order k -> k -> TaggedMap t k v -> Bool
above _ _ Tip = True
above lt k (Entry j _ m) = lt k j && above lt k m

everyEntry :: (k -> v -> Bool) -> TaggedMap t k v -> Bool
everyEntry _ Tip = True
everyEntry p (Entry k v m) = p k v && everyEntry p m

-- A key at which two maps differ, if they do. The law of extensionality names it.
firstDifference :: Order k -> TaggedMap t k v -> TaggedMap t k v -> k
firstDifference lt (Entry j v m) (Entry k w n)
  | same j k && same v w = firstDifference lt m n
  | otherwise = if lt j k then j else k
firstDifference _ (Entry j _ _) Tip = j
firstDifference _ Tip (Entry k _ _) = k

-- The laws of `fromListWith (+)` name these.
hasKey :: k -> [(k, v)] -> Bool
hasKey _ [] = False
hasKey k ((j, _) : rest) = same k j || hasKey k rest

combinedAt :: (v -> v -> v) -> k -> Maybe v -> [(k, v)] -> Maybe v
combinedAt _ _ old [] = old
combinedAt f k old ((j, v) : rest) = combinedAt f k (if same k j then Just (maybe v (f v) old) else old) rest

totalAt :: (v -> v -> v) -> v -> k -> [(k, v)] -> v
totalAt _ zero _ [] = zero
totalAt plus zero k ((j, v) : rest) = if same k j then plus (totalAt plus zero k rest) v else totalAt plus zero k rest

-- Asking

lookup :: k -> TaggedMap t k v -> Maybe v
lookup _ Tip = Nothing
lookup k (Entry j v m) = if same k j then Just v else lookup k m

(!?) :: TaggedMap t k v -> k -> Maybe v
m !? k = lookup k m

(!) :: TaggedMap t k v -> k -> v
m ! k = case lookup k m of { Just v -> v; Nothing -> error "the key is not in the map" }

findWithDefault :: v -> k -> TaggedMap t k v -> v
findWithDefault fallback k m = case lookup k m of { Just v -> v; Nothing -> fallback }

member, notMember :: k -> TaggedMap t k v -> Bool
member k m = case lookup k m of { Just _ -> True; Nothing -> False }
notMember k m = not (member k m)

-- As an equation, it is within reach of the law of extensionality.
null :: TaggedMap t k v -> Bool
null m = isEmpty where isEmpty = same m Tip

size :: TaggedMap t k v -> Int
size Tip = 0
size (Entry _ _ m) = 1 + size m

toList :: TaggedMap t k v -> [(k, v)]
toList Tip = []
toList (Entry k v m) = (k, v) : toList m

keys :: TaggedMap t k v -> [k]
keys Tip = []
keys (Entry k _ m) = k : keys m

elems :: TaggedMap t k v -> [v]
elems Tip = []
elems (Entry _ v m) = v : elems m

keysSet :: TaggedMap t k v -> TaggedSet s k
keysSet Tip = None
keysSet (Entry k _ m) = Element k (keysSet m)

-- Building

empty :: TaggedMap t k v
empty = Tip

singleton :: k -> v -> TaggedMap t k v
singleton k v = Entry k v Tip

insert :: Order k -> k -> v -> TaggedMap t k v -> TaggedMap t k v
insert _ k v Tip = Entry k v Tip
insert lt k v (Entry j w m)
  | same k j = Entry k v m
  | lt k j = Entry k v (Entry j w m)
  | otherwise = Entry j w (insert lt k v m)

insertWith :: Order k -> (v -> v -> v) -> k -> v -> TaggedMap t k v -> TaggedMap t k v
insertWith lt f k v m = insert lt k (case lookup k m of { Nothing -> v; Just old -> f v old }) m

delete :: k -> TaggedMap t k v -> TaggedMap t k v
delete _ Tip = Tip
delete k (Entry j v m) = if same k j then delete k m else Entry j v (delete k m)

adjust :: Order k -> (v -> v) -> k -> TaggedMap t k v -> TaggedMap t k v
adjust lt f k m = case lookup k m of { Nothing -> m; Just v -> insert lt k (f v) m }

alter :: Order k -> (Maybe v -> Maybe v) -> k -> TaggedMap t k v -> TaggedMap t k v
alter lt f k m = case f (lookup k m) of { Nothing -> delete k m; Just v -> insert lt k v m }

fromList :: Order k -> [(k, v)] -> TaggedMap t k v
fromList _ [] = Tip
fromList lt ((k, v) : rest) = insertWith lt (\_ later -> later) k v (fromList lt rest)

fromListWithKey :: Order k -> (k -> v -> v -> v) -> [(k, v)] -> TaggedMap t k v
fromListWithKey lt f entries = insertAll lt f Tip entries

insertAll :: Order k -> (k -> v -> v -> v) -> TaggedMap t k v -> [(k, v)] -> TaggedMap t k v
insertAll _ _ m [] = m
insertAll lt f m ((k, v) : rest) = insertAll lt f (insertWith lt (f k) k v m) rest

fromSet :: (k -> v) -> TaggedSet s k -> TaggedMap t k v
fromSet _ None = Tip
fromSet f (Element k s) = Entry k (f k) (fromSet f s)

-- Combining

union :: Order k -> TaggedMap t k v -> TaggedMap t k v -> TaggedMap t k v
union _ Tip n = n
union lt (Entry k v m) n = insert lt k v (union lt m n)

unions :: Foldable f => Order k -> f (TaggedMap t k v) -> TaggedMap t k v
unions lt maps = unionAll lt (listByFoldl' maps)

unionAll :: Order k -> [TaggedMap t k v] -> TaggedMap t k v
unionAll _ [] = Tip
unionAll lt (m : others) = union lt m (unionAll lt others)

unionWith :: Order k -> (v -> v -> v) -> TaggedMap t k v -> TaggedMap t k v -> TaggedMap t k v
unionWith _ _ Tip n = n
unionWith lt f (Entry k v m) n = insert lt k (case lookup k n of { Nothing -> v; Just w -> f v w }) (unionWith lt f m n)

difference, intersection :: TaggedMap t k v -> TaggedMap t k w -> TaggedMap t k v
difference Tip _ = Tip
difference (Entry k v m) n = if member k n then difference m n else Entry k v (difference m n)
intersection Tip _ = Tip
intersection (Entry k v m) n = if member k n then Entry k v (intersection m n) else intersection m n

intersectionWith :: (u -> v -> w) -> TaggedMap t k u -> TaggedMap t k v -> TaggedMap t k w
intersectionWith _ Tip _ = Tip
intersectionWith f (Entry k u m) n = case lookup k n of
  Nothing -> intersectionWith f m n
  Just v -> Entry k (f u v) (intersectionWith f m n)

restrictKeys, withoutKeys :: TaggedMap t k v -> TaggedSet s k -> TaggedMap t k v
restrictKeys Tip _ = Tip
restrictKeys (Entry k v m) s = if Sets.member k s then Entry k v (restrictKeys m s) else restrictKeys m s
withoutKeys Tip _ = Tip
withoutKeys (Entry k v m) s = if Sets.member k s then withoutKeys m s else Entry k v (withoutKeys m s)

-- Mapping, filtering and folding

map :: (v -> w) -> TaggedMap t k v -> TaggedMap t k w
map _ Tip = Tip
map f (Entry k v m) = Entry k (f v) (map f m)

mapWithKey :: (k -> v -> w) -> TaggedMap t k v -> TaggedMap t k w
mapWithKey _ Tip = Tip
mapWithKey f (Entry k v m) = Entry k (f k v) (mapWithKey f m)

-- In a valid map, `delete` finds nothing here.
filterWithKey :: (k -> v -> Bool) -> TaggedMap t k v -> TaggedMap t k v
filterWithKey _ Tip = Tip
filterWithKey p (Entry k v m) = if p k v then Entry k v (filterWithKey p m) else delete k (filterWithKey p m)

filter :: (v -> Bool) -> TaggedMap t k v -> TaggedMap t k v
filter p m = filterWithKey (\_ v -> p v) m

mapMaybeWithKey :: (k -> v -> Maybe w) -> TaggedMap t k v -> TaggedMap t k w
mapMaybeWithKey _ Tip = Tip
mapMaybeWithKey f (Entry k v m) = case f k v of
  Nothing -> delete k (mapMaybeWithKey f m)
  Just w -> Entry k w (mapMaybeWithKey f m)

traverseWithKey :: Applicative f => (k -> v -> f w) -> TaggedMap t k v -> f (TaggedMap t k w)
traverseWithKey _ Tip = pure Tip
traverseWithKey f (Entry k v m) = liftA2 (Entry k) (f k v) (traverseWithKey f m)

foldr :: (v -> b -> b) -> b -> TaggedMap t k v -> b
foldr f z m = List.foldr f z (elems m)

foldl :: (b -> v -> b) -> b -> TaggedMap t k v -> b
foldl f z m = List.foldl f z (elems m)

foldrWithKey :: (k -> v -> b -> b) -> b -> TaggedMap t k v -> b
foldrWithKey _ z Tip = z
foldrWithKey f z (Entry k v m) = f k v (foldrWithKey f z m)

foldlWithKey :: (b -> k -> v -> b) -> b -> TaggedMap t k v -> b
foldlWithKey _ z Tip = z
foldlWithKey f z (Entry k v m) = foldlWithKey f (f z k v) m
