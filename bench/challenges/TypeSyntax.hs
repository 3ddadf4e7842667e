module TypeSyntax where

import Data.Char (isAsciiLower)
import Test.QuickCheck (Property, (==>))

data Type = TVar Char | ListOf Type | Pair Type Type | Fun Type Type
  deriving (Eq, Show)

variables :: Type -> [Char]
variables (TVar c) = [c]
variables (ListOf t) = variables t
variables (Pair a b) = variables a ++ variables b
variables (Fun a b) = variables a ++ variables b

wellNamed :: Type -> Bool
wellNamed = all isAsciiLower . variables

-- Arrows associate to the right.
pretty :: Type -> String
pretty (TVar c) = [c]
pretty (ListOf t) = "[" ++ pretty t ++ "]"
pretty (Pair a b) = "(" ++ pretty a ++ "," ++ pretty b ++ ")"
pretty (Fun a b) = argument a ++ "->" ++ pretty b
  where
    argument t@(Fun _ _) = "(" ++ pretty t ++ ")"
    argument t = pretty t

type Parser a = String -> Either String (a, String)

symbol :: Char -> String -> Either String String
symbol c (d : rest) | c == d = Right rest
symbol c _ = Left ("expected " ++ [c])

typeP :: Parser Type
typeP s = do
  (a, rest) <- atomP s
  case rest of
    '-' : '>' : more -> do
      (b, rest') <- typeP more
      return (Fun a b, rest')
    _ -> return (a, rest)

atomP :: Parser Type
atomP ('[' : s) = do
  (t, rest) <- typeP s
  rest' <- symbol ']' rest
  return (ListOf t, rest')
atomP ('(' : s) = do
  (a, rest) <- typeP s
  case rest of
    ')' : more -> return (a, more)
    _ -> do
      (b, more) <- symbol ',' rest >>= typeP
      more' <- symbol ')' more
      return (Pair a b, more')
atomP (c : s) | isAsciiLower c = Right (TVar c, s)
atomP _ = Left "expected a type"

readType :: String -> Either String Type
readType s = do
  (t, rest) <- typeP s
  if null rest then Right t else Left "trailing input"

-- expect: proved
prop_readPretty :: Type -> Property
prop_readPretty t = wellNamed t ==> readType (pretty t) == Right t

-- expect: proved
prop_extraParens :: Type -> Property
prop_extraParens t = wellNamed t ==> readType ("(" ++ pretty t ++ ")") == Right t

-- expect: proved
prop_parsedIsWellNamed :: String -> Bool
prop_parsedIsWellNamed = either (const True) wellNamed . readType

-- expect: proved
prop_prettyKeepsVariables :: Type -> Property
prop_prettyKeepsVariables t = wellNamed t ==> filter isAsciiLower (pretty t) == variables t
