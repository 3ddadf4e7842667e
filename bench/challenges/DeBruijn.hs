module DeBruijn where

import Data.Maybe (isJust)
import Test.QuickCheck (Property, (==>))

data Named = V String | L String Named | A Named Named
  deriving (Eq, Show)

data Term = Var Integer | Lam Term | App Term Term
  deriving (Eq, Show)

position :: String -> [String] -> Maybe Integer
position _ [] = Nothing
position x (y : ys)
  | x == y    = Just 0
  | otherwise = (+ 1) <$> position x ys

nameless :: [String] -> Named -> Maybe Term
nameless scope (V x) = Var <$> position x scope
nameless scope (L x b) = Lam <$> nameless (x : scope) b
nameless scope (A f a) = App <$> nameless scope f <*> nameless scope a

freeVars :: Named -> [String]
freeVars (V x) = [x]
freeVars (L x b) = filter (/= x) (freeVars b)
freeVars (A f a) = freeVars f ++ freeVars a

-- Makes room for one new binder at the cutoff.
shift :: Integer -> Term -> Term
shift c (Var i) = Var (if i >= c then i + 1 else i)
shift c (Lam b) = Lam (shift (c + 1) b)
shift c (App f a) = App (shift c f) (shift c a)

-- Replaces variable j and closes the gap it leaves.
subst :: Integer -> Term -> Term -> Term
subst j s (Var i)
  | i == j    = s
  | i > j     = Var (i - 1)
  | otherwise = Var i
subst j s (Lam b) = Lam (subst (j + 1) (shift 0 s) b)
subst j s (App f a) = App (subst j s f) (subst j s a)

reduce :: Term -> Maybe Term
reduce (App (Lam b) a) = Just (subst 0 a b)
reduce (App f a) = case reduce f of
  Just f' -> Just (App f' a)
  Nothing -> App f <$> reduce a
reduce (Lam b) = Lam <$> reduce b
reduce (Var _) = Nothing

closed :: Term -> Bool
closed = go 0
  where
    go depth (Var i) = 0 <= i && i < depth
    go depth (Lam b) = go (depth + 1) b
    go depth (App f a) = go depth f && go depth a

-- expect: proved
prop_translatesWhenInScope :: [String] -> Named -> Bool
prop_translatesWhenInScope scope e =
  isJust (nameless scope e) == all (`elem` scope) (freeVars e)

-- expect: proved
prop_translationClosed :: Named -> Bool
prop_translationClosed = maybe True closed . nameless []

-- expect: proved
prop_substUndoesShift :: Integer -> Term -> Term -> Bool
prop_substUndoesShift j s t = subst j s (shift j t) == t

-- expect: proved
prop_shiftsCommute :: Integer -> Integer -> Term -> Property
prop_shiftsCommute c d t = c <= d ==> shift c (shift d t) == shift (d + 1) (shift c t)

-- expect: proved
prop_reduceStaysClosed :: Term -> Property
prop_reduceStaysClosed t = closed t ==> maybe True closed (reduce t)
