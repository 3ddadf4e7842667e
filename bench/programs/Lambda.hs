-- The simply typed lambda calculus with a unit and pairs, over de Bruijn indices.
module Lambda where

import Test.QuickCheck

data Index = Here | There Index deriving (Eq, Show)

data Type = One | Type :* Type | Type :-> Type deriving (Eq, Show)

data Term
  = Var Index
  | Lam Type Term
  | App Term Term
  | Unit
  | Pair Term Term
  | First Term
  deriving (Eq, Show)

type Context = [Type]

at :: Context -> Index -> Maybe Type
at [] _ = Nothing
at (a : _) Here = Just a
at (_ : context) (There i) = at context i

infer :: Context -> Term -> Maybe Type
infer context (Var i) = at context i
infer context (Lam a body) = fmap (a :->) (infer (a : context) body)
infer context (App f x) = case (infer context f, infer context x) of
  (Just (a :-> b), Just a') | a == a' -> Just b
  _ -> Nothing
infer _ Unit = Just One
infer context (Pair x y) = do
  a <- infer context x
  b <- infer context y
  return (a :* b)
infer context (First p) = case infer context p of
  Just (a :* _) -> Just a
  _ -> Nothing

-- Makes room for a new variable at the first index.
skip :: Index -> Index -> Index
skip Here i = There i
skip (There _) Here = Here
skip (There gap) (There i) = There (skip gap i)

-- The inverse of skip, which has no answer for the gap itself.
unskip :: Index -> Index -> Maybe Index
unskip Here Here = Nothing
unskip Here (There i) = Just i
unskip (There _) Here = Just Here
unskip (There gap) (There i) = fmap There (unskip gap i)

weaken :: Index -> Term -> Term
weaken gap (Var i) = Var (skip gap i)
weaken gap (Lam a body) = Lam a (weaken (There gap) body)
weaken gap (App f x) = App (weaken gap f) (weaken gap x)
weaken _ Unit = Unit
weaken gap (Pair x y) = Pair (weaken gap x) (weaken gap y)
weaken gap (First p) = First (weaken gap p)

replace :: Index -> Term -> Term -> Term
replace gap new (Var i) = maybe new Var (unskip gap i)
replace gap new (Lam a body) = Lam a (replace (There gap) (weaken Here new) body)
replace gap new (App f x) = App (replace gap new f) (replace gap new x)
replace _ _ Unit = Unit
replace gap new (Pair x y) = Pair (replace gap new x) (replace gap new y)
replace gap new (First p) = First (replace gap new p)

-- The context with one more type at the index, if it is long enough.
extend :: Index -> Type -> Context -> Maybe Context
extend Here a context = Just (a : context)
extend (There _) _ [] = Nothing
extend (There gap) a (b : context) = fmap (b :) (extend gap a context)

isValue :: Term -> Bool
isValue (Lam _ _) = True
isValue Unit = True
isValue (Pair _ _) = True
isValue _ = False

-- One step of reduction, by name.
reduce :: Term -> Maybe Term
reduce (App (Lam _ body) x) = Just (replace Here x body)
reduce (App f x) = fmap (`App` x) (reduce f)
reduce (First (Pair x _)) = Just x
reduce (First p) = fmap First (reduce p)
reduce _ = Nothing

nodes :: Term -> Integer
nodes (Lam _ body) = 1 + nodes body
nodes (App f x) = 1 + nodes f + nodes x
nodes (Pair x y) = 1 + nodes x + nodes y
nodes (First p) = 1 + nodes p
nodes _ = 1

prop_valuesRest :: Term -> Property
prop_valuesRest t = isValue t ==> reduce t === Nothing

prop_skipMissesGap :: Index -> Index -> Bool
prop_skipMissesGap gap i = skip gap i /= gap

prop_unskipSkip :: Index -> Index -> Property
prop_unskipSkip gap i = unskip gap (skip gap i) === Just i

prop_weakenNodes :: Index -> Term -> Property
prop_weakenNodes gap t = nodes (weaken gap t) === nodes t

prop_replaceWeakened :: Index -> Term -> Term -> Property
prop_replaceWeakened gap new t = replace gap new (weaken gap t) === t

prop_atAppend :: Context -> Context -> Index -> Property
prop_atAppend context more i = at context i /= Nothing ==> at (context ++ more) i === at context i

prop_inferAppend :: Context -> Context -> Term -> Property
prop_inferAppend context more t = infer context t /= Nothing ==> infer (context ++ more) t === infer context t

prop_atExtended :: Index -> Type -> Context -> Index -> Bool
prop_atExtended gap a context i = case extend gap a context of
  Just wider -> at wider (skip gap i) == at context i
  Nothing -> True

prop_weakening :: Index -> Type -> Context -> Term -> Bool
prop_weakening gap a context t = case extend gap a context of
  Just wider -> infer wider (weaken gap t) == infer context t
  Nothing -> True

prop_progress :: Term -> Property
prop_progress t = infer [] t /= Nothing ==> isValue t || reduce t /= Nothing

prop_preservation :: Context -> Term -> Property
prop_preservation context t = infer context t /= Nothing ==> all (\u -> infer context u == infer context t) (reduce t)
