-- Finite maps as red-black trees, with insertion after Okasaki.
module RedBlack where

import Test.QuickCheck

data Colour = Red | Black deriving (Eq, Show)

data Map v = Nil | Bin Colour (Map v) Int v (Map v) deriving (Eq, Show)

find :: Int -> Map v -> Maybe v
find _ Nil = Nothing
find k (Bin _ l key v r)
  | k < key = find k l
  | k > key = find k r
  | otherwise = Just v

put :: Int -> v -> Map v -> Map v
put k v = paint Black . descend k v

descend :: Int -> v -> Map v -> Map v
descend k v Nil = Bin Red Nil k v Nil
descend k v (Bin c l key old r)
  | k < key = repairLeft c (descend k v l) key old r
  | k > key = repairRight c l key old (descend k v r)
  | otherwise = Bin c l key v r

paint :: Colour -> Map v -> Map v
paint _ Nil = Nil
paint c (Bin _ l k v r) = Bin c l k v r

-- A black node lifts a red child that has a red child of its own.
repairLeft, repairRight :: Colour -> Map v -> Int -> v -> Map v -> Map v
repairLeft Black (Bin Red (Bin Red a i x b) j y c) k z d = Bin Red (Bin Black a i x b) j y (Bin Black c k z d)
repairLeft Black (Bin Red a i x (Bin Red b j y c)) k z d = Bin Red (Bin Black a i x b) j y (Bin Black c k z d)
repairLeft c l k v r = Bin c l k v r
repairRight Black a i x (Bin Red b j y (Bin Red c k z d)) = Bin Red (Bin Black a i x b) j y (Bin Black c k z d)
repairRight Black a i x (Bin Red (Bin Red b j y c) k z d) = Bin Red (Bin Black a i x b) j y (Bin Black c k z d)
repairRight c l k v r = Bin c l k v r

fromPairs :: [(Int, v)] -> Map v
fromPairs [] = Nil
fromPairs ((k, v) : rest) = put k v (fromPairs rest)

pairs :: Map v -> [(Int, v)]
pairs Nil = []
pairs (Bin _ l k v r) = pairs l ++ (k, v) : pairs r

entries :: Map v -> Integer
entries Nil = 0
entries (Bin _ l _ _ r) = entries l + 1 + entries r

hasKey :: Int -> Map v -> Bool
hasKey _ Nil = False
hasKey k (Bin _ l key _ r) = k == key || hasKey k l || hasKey k r

mapValues :: (v -> w) -> Map v -> Map w
mapValues _ Nil = Nil
mapValues f (Bin c l k v r) = Bin c (mapValues f l) k (f v) (mapValues f r)

colour :: Map v -> Colour
colour Nil = Black
colour (Bin c _ _ _ _) = c

-- The number of black nodes on the leftmost path.
rank :: Map v -> Integer
rank Nil = 0
rank (Bin Red l _ _ _) = rank l
rank (Bin Black l _ _ _) = rank l + 1

level :: Map v -> Bool
level Nil = True
level (Bin _ l _ _ r) = rank l == rank r && level l && level r

redsApart :: Map v -> Bool
redsApart Nil = True
redsApart (Bin c l _ _ r) = (c == Black || (colour l == Black && colour r == Black)) && redsApart l && redsApart r

prop_rootIsBlack :: Int -> Bool -> Map Bool -> Bool
prop_rootIsBlack k v m = colour (put k v m) == Black

prop_repairLeftPairs :: Colour -> Map Bool -> Int -> Bool -> Map Bool -> Property
prop_repairLeftPairs c l k v r = pairs (repairLeft c l k v r) === pairs l ++ (k, v) : pairs r

prop_repairLeftKeys :: Int -> Colour -> Map Bool -> Int -> Bool -> Map Bool -> Property
prop_repairLeftKeys j c l k v r = hasKey j (repairLeft c l k v r) === hasKey j (Bin c l k v r)

prop_repairRightKeys :: Int -> Colour -> Map Bool -> Int -> Bool -> Map Bool -> Property
prop_repairRightKeys j c l k v r = hasKey j (repairRight c l k v r) === hasKey j (Bin c l k v r)

prop_putKeys :: Int -> Int -> Bool -> Map Bool -> Property
prop_putKeys j k v m = hasKey j (put k v m) === (j == k || hasKey j m)

prop_foundIsKey :: Int -> Map Bool -> Property
prop_foundIsKey k m = not (hasKey k m) ==> find k m === Nothing

prop_findMapped :: Int -> Map Bool -> Property
prop_findMapped k m = find k (mapValues not m) === fmap not (find k m)

prop_putGrows :: Int -> Bool -> Map Bool -> Bool
prop_putGrows k v m = entries (put k v m) <= entries m + 1

prop_descendRank :: Int -> Bool -> Map Bool -> Property
prop_descendRank k v m = level m ==> rank (descend k v m) === rank m

prop_descendLevel :: Int -> Bool -> Map Bool -> Property
prop_descendLevel k v m = level m ==> level (descend k v m)

prop_builtLevel :: [(Int, Bool)] -> Bool
prop_builtLevel kvs = level (fromPairs kvs)

prop_builtRedsApart :: [(Int, Bool)] -> Bool
prop_builtRedsApart kvs = redsApart (fromPairs kvs)
