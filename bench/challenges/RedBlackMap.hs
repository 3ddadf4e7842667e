module RedBlackMap where

import Control.Monad (guard)
import Data.Maybe (isJust)
import Test.QuickCheck (Property, (==>))

data Colour = R | B deriving (Eq, Show)

data Map v = Tip | Fork Colour (Map v) (Int, v) (Map v)
  deriving (Eq, Show)

get :: Int -> Map v -> Maybe v
get _ Tip = Nothing
get k (Fork _ l (j, v) r)
  | k < j     = get k l
  | k > j     = get k r
  | otherwise = Just v

put :: Int -> v -> Map v -> Map v
put k v = blacken . ins
  where
    ins Tip = Fork R Tip (k, v) Tip
    ins (Fork c l e r)
      | k < fst e = balance c (ins l) e r
      | k > fst e = balance c l e (ins r)
      | otherwise = Fork c l (k, v) r
    blacken Tip = Tip
    blacken (Fork _ l e r) = Fork B l e r

balance :: Colour -> Map v -> (Int, v) -> Map v -> Map v
balance B (Fork R (Fork R a x b) y c) z d = Fork R (Fork B a x b) y (Fork B c z d)
balance B (Fork R a x (Fork R b y c)) z d = Fork R (Fork B a x b) y (Fork B c z d)
balance B a x (Fork R (Fork R b y c) z d) = Fork R (Fork B a x b) y (Fork B c z d)
balance B a x (Fork R b y (Fork R c z d)) = Fork R (Fork B a x b) y (Fork B c z d)
balance c l e r = Fork c l e r

assocs :: Map v -> [(Int, v)]
assocs Tip = []
assocs (Fork _ l e r) = assocs l ++ e : assocs r

keysSorted :: Map v -> Bool
keysSorted = go . map fst . assocs
  where
    go (a : rest@(b : _)) = a < b && go rest
    go _ = True

noRedRed :: Map v -> Bool
noRedRed Tip = True
noRedRed (Fork c l _ r) = (c == B || (black l && black r)) && noRedRed l && noRedRed r
  where
    black (Fork R _ _ _) = False
    black _ = True

blackHeight :: Map v -> Maybe Integer
blackHeight Tip = Just 0
blackHeight (Fork c l _ r) = do
  hl <- blackHeight l
  hr <- blackHeight r
  guard (hl == hr)
  return (if c == B then hl + 1 else hl)

-- expect: proved
prop_getIsLookup :: Int -> Map Char -> Property
prop_getIsLookup k m = keysSorted m ==> get k m == lookup k (assocs m)

-- expect: proved
prop_putKeepsKeysSorted :: Int -> Char -> Map Char -> Property
prop_putKeepsKeysSorted k v m = keysSorted m ==> keysSorted (put k v m)

-- expect: proved
prop_putKeepsColours :: Int -> Char -> Map Char -> Property
prop_putKeepsColours k v m = noRedRed m ==> noRedRed (put k v m)

-- expect: proved
prop_builtMapsBalanced :: [(Int, Char)] -> Bool
prop_builtMapsBalanced kvs = isJust (blackHeight (foldr (uncurry put) Tip kvs))
