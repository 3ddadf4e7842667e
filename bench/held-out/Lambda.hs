-- The simply typed lambda calculus with unit and sums, on de Bruijn indices, called by value.
module Lambda where

import Control.Monad (guard)
import Data.Maybe (isJust)
import Test.QuickCheck (Property, (==>))

data Ty = One | Ty :+: Ty | Ty :-> Ty
  deriving (Eq, Show)

-- An injection carries the type of the side it leaves out; each arm of a Case binds one variable.
data Tm = Unit | Ix Integer | Lam Ty Tm | App Tm Tm | Inl Ty Tm | Inr Ty Tm | Case Tm Tm Tm
  deriving (Eq, Show)

entry :: Integer -> [Ty] -> Maybe Ty
entry _ [] = Nothing
entry i (t : ts) = if i == 0 then Just t else entry (i - 1) ts

check :: [Ty] -> Tm -> Maybe Ty
check _ Unit = Just One
check ctx (Ix i) = entry i ctx
check ctx (Lam a body) = (a :->) <$> check (a : ctx) body
check ctx (App f x) = do
  a :-> b <- check ctx f
  a' <- check ctx x
  guard (a == a')
  return b
check ctx (Inl b x) = (:+: b) <$> check ctx x
check ctx (Inr a x) = (a :+:) <$> check ctx x
check ctx (Case x l r) = do
  a :+: b <- check ctx x
  c <- check (a : ctx) l
  c' <- check (b : ctx) r
  guard (c == c')
  return c

typed :: [Ty] -> Tm -> Bool
typed ctx = isJust . check ctx

-- Rewrite every variable, given the number of binders around it.
onVars :: (Integer -> Integer -> Tm) -> Tm -> Tm
onVars f = go 0
  where
    go _ Unit = Unit
    go d (Ix i) = f d i
    go d (Lam a body) = Lam a (go (d + 1) body)
    go d (App g x) = App (go d g) (go d x)
    go d (Inl b x) = Inl b (go d x)
    go d (Inr a x) = Inr a (go d x)
    go d (Case x l r) = Case (go d x) (go (d + 1) l) (go (d + 1) r)

shift :: Integer -> Tm -> Tm
shift by = onVars (\d i -> Ix (if i >= d then i + by else i))

instantiate :: Tm -> Tm -> Tm
instantiate arg = onVars $ \d i -> case compare i d of
  LT -> Ix i
  EQ -> shift d arg
  GT -> Ix (i - 1)

value :: Tm -> Bool
value Unit = True
value (Lam _ _) = True
value (Inl _ x) = value x
value (Inr _ x) = value x
value _ = False

next :: Tm -> Maybe Tm
next (App f x)
  | not (value f) = (`App` x) <$> next f
  | not (value x) = App f <$> next x
  | Lam _ body <- f = Just (instantiate x body)
next (Inl b x) = Inl b <$> next x
next (Inr a x) = Inr a <$> next x
next (Case (Inl _ v) l _) | value v = Just (instantiate v l)
next (Case (Inr _ v) _ r) | value v = Just (instantiate v r)
next (Case x l r) = (\x' -> Case x' l r) <$> next x
next _ = Nothing

prop_never_stuck :: Tm -> Property
prop_never_stuck t = typed [] t && not (value t) ==> isJust (next t)

prop_type_kept :: [Ty] -> Tm -> Property
prop_type_kept ctx t = typed ctx t ==> maybe True ((== check ctx t) . check ctx) (next t)

prop_closed_anywhere :: [Ty] -> Tm -> Property
prop_closed_anywhere ctx t = typed [] t ==> check ctx t == check [] t

prop_unused_argument :: Tm -> Tm -> Bool
prop_unused_argument arg t = instantiate arg (shift 1 t) == t
