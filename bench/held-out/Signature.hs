-- Type signatures: a printer that uses few parentheses, a lexer and a recursive-descent parser.
module Signature where

import Data.Char (isAsciiLower)
import Test.QuickCheck (Property, (==>))

data Type = Named String | ListOf Type | Product Type Type | Function Type Type
  deriving (Eq, Show)

data Token = Word String | Arrow | Star | Open | Close | Bra | Ket
  deriving (Eq, Show)

wellNamed :: Type -> Bool
wellNamed (Named s) = not (null s) && all isAsciiLower s
wellNamed (ListOf t) = wellNamed t
wellNamed (Product a b) = wellNamed a && wellNamed b
wellNamed (Function a b) = wellNamed a && wellNamed b

-- Both operators group to the right, and the star binds tighter than the arrow.
tokens :: Type -> [Token]
tokens = go 0
  where
    go :: Integer -> Type -> [Token]
    go _ (Named s) = [Word s]
    go _ (ListOf t) = Bra : go 0 t ++ [Ket]
    go p (Product a b) = wrap (p > 1) (go 2 a ++ Star : go 1 b)
    go p (Function a b) = wrap (p > 0) (go 1 a ++ Arrow : go 0 b)
    wrap needed ts = if needed then Open : ts ++ [Close] else ts

display :: Type -> String
display = concatMap spell . tokens
  where
    spell (Word s) = s
    spell Arrow = " -> "
    spell Star = " * "
    spell Open = "("
    spell Close = ")"
    spell Bra = "["
    spell Ket = "]"

scan :: String -> Maybe [Token]
scan [] = Just []
scan (' ' : cs) = scan cs
scan ('-' : '>' : cs) = (Arrow :) <$> scan cs
scan (c : cs)
  | isAsciiLower c = let (w, rest) = span isAsciiLower cs in (Word (c : w) :) <$> scan rest
  | otherwise = (:) <$> lookup c [('*', Star), ('(', Open), (')', Close), ('[', Bra), (']', Ket)] <*> scan cs

arrows, factors, atom :: [Token] -> Maybe (Type, [Token])
arrows ts = do
  (a, rest) <- factors ts
  case rest of
    Arrow : more -> do
      (b, left) <- arrows more
      return (Function a b, left)
    _ -> return (a, rest)
factors ts = do
  (a, rest) <- atom ts
  case rest of
    Star : more -> do
      (b, left) <- factors more
      return (Product a b, left)
    _ -> return (a, rest)
atom (Word s : rest) = Just (Named s, rest)
atom (Open : ts) = do
  (t, Close : rest) <- arrows ts
  return (t, rest)
atom (Bra : ts) = do
  (t, Ket : rest) <- arrows ts
  return (ListOf t, rest)
atom _ = Nothing

parse :: [Token] -> Maybe Type
parse ts = do
  (t, []) <- arrows ts
  return t

readType :: String -> Maybe Type
readType s = scan s >>= parse

nested :: [Token] -> Bool
nested = go []
  where
    go owed [] = null owed
    go owed (Open : ts) = go (Close : owed) ts
    go owed (Bra : ts) = go (Ket : owed) ts
    go owed (t : ts)
      | t == Close || t == Ket = take 1 owed == [t] && go (drop 1 owed) ts
      | otherwise = go owed ts

prop_parse_tokens :: Type -> Bool
prop_parse_tokens t = parse (tokens t) == Just t

prop_read_display :: Type -> Property
prop_read_display t = wellNamed t ==> readType (display t) == Just t

prop_brackets_match :: Type -> Bool
prop_brackets_match = nested . tokens

prop_read_well_named :: String -> Bool
prop_read_well_named = maybe True wellNamed . readType
