module Intervals where

import Test.QuickCheck (Property, (==>))

-- Half open: start is inside, end is not.
data Span = Span { start :: Integer, end :: Integer }
  deriving (Eq, Show)

inside :: Integer -> Span -> Bool
inside t s = start s <= t && t < end s

covers :: [Span] -> Integer -> Bool
covers spans t = any (inside t) spans

-- In order, none empty, and with a real gap between neighbours.
canonical :: [Span] -> Bool
canonical [] = True
canonical [s] = start s < end s
canonical (s : rest@(next : _)) =
  start s < end s && end s < start next && canonical rest

reserve :: Span -> [Span] -> [Span]
reserve new spans
  | start new >= end new = spans
  | otherwise            = go new spans
  where
    go s [] = [s]
    go s (x : xs)
      | end s < start x = s : x : xs
      | end x < start s = x : go s xs
      | otherwise = go (Span (min (start s) (start x)) (max (end s) (end x))) xs

normalise :: [Span] -> [Span]
normalise = foldr reserve []

clip :: Span -> [Span] -> [Span]
clip (Span lo hi) spans =
  [Span a b | s <- spans, let a = max lo (start s), let b = min hi (end s), a < b]

-- expect: proved
prop_normaliseCanonical :: [Span] -> Bool
prop_normaliseCanonical = canonical . normalise

-- expect: proved
prop_reserveCovers :: Span -> [Span] -> Integer -> Property
prop_reserveCovers s spans t =
  canonical spans ==> covers (reserve s spans) t == (inside t s || covers spans t)

-- expect: proved
prop_canonicalIsFixed :: [Span] -> Property
prop_canonicalIsFixed spans = canonical spans ==> normalise spans == spans

-- expect: proved
prop_clipCovers :: Span -> [Span] -> Integer -> Bool
prop_clipCovers window spans t =
  covers (clip window spans) t == (inside t window && covers spans t)
