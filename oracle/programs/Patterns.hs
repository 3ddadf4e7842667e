{-# LANGUAGE BangPatterns, LambdaCase, MultiWayIf, NamedFieldPuns, RecordWildCards, TupleSections, ViewPatterns #-}
-- Matching, laziness and records: what is evaluated, in which order, and what crashes.
module Patterns where

data Shape = Dot | Box {width, height :: Integer} | Ring {width :: Integer, filled :: Bool} deriving (Eq, Ord, Show)
data Firm = Firm !Integer Integer deriving Show
newtype Wrapped = Wrapped Integer deriving Show

risky :: Integer -> Integer
risky n = 12 `div` n

fallThrough :: [Integer] -> Maybe Integer -> String
fallThrough (x : y : _) (Just z)
  | x > y, z > 0 = "both"
  | Just w <- lookup x [(0, y), (1, z)], let v = w * 2, v < 3 = show v
fallThrough [0] _ = "zero"
fallThrough whole@(_ : _) Nothing | length whole > 2 = "long"
fallThrough [] _ = ""

leftToRight :: Integer -> Integer -> Bool
leftToRight a b = case (a, risky b) of
  (1, _) -> True
  (_, 6) -> False
  (-1, _) -> True
  _ -> a < b

lazyPattern :: [Integer] -> Bool -> Integer
lazyPattern ~(x : _) wanted = if wanted then x else 0

patternBinding :: [Integer] -> Integer -> Integer
patternBinding xs n = if n > 1 then a + b else n
  where
    (a : b : _) = xs

banged :: Integer -> Integer
banged n = go (risky n) where go !_ = 1

bangedLet :: Integer -> Integer
bangedLet n = let !unused = risky n in n

strictField :: Integer -> Integer -> Integer
strictField a b = case Firm (risky a) (risky b) of Firm _ _ -> 0

newtypeMatch :: Integer -> Integer
newtypeMatch n = case (if risky n > 0 then Wrapped 1 else Wrapped 2) of Wrapped _ -> n

widen :: Integer -> Shape -> Shape
widen n shape = shape {width = width shape + n}

flatten :: Shape -> Shape
flatten shape = shape {height = 0}

area :: Shape -> Integer
area Box {..} = width * height
area Ring {filled = True, width} = 3 * width * width
area _ = 0

incomplete :: Bool -> Integer
incomplete which = (if which then width else height) Box {width = 4}

ranked :: Shape -> Shape -> (Ordering, Bool, String)
ranked a b = (compare a b, a >= b, show (max a b))

viewed :: [Integer] -> Integer
viewed (reverse -> x : _) | even x = x
viewed (length -> 2) = -2
viewed _ = 7

classify :: Integer -> Either Bool Char -> (Char, Integer)
classify n = (,n) . \case
  Left b -> if | b, n > 0 -> 'p'
               | b -> 'n'
               | n == 0 -> 'z'
  Right c -> succ c

greeting :: String -> Integer
greeting "" = 0
greeting "a" = 1
greeting ('b' : rest) = 2 + greeting rest
greeting _ = -1
