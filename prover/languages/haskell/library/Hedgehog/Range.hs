{-# LANGUAGE GeneralizedNewtypeDeriving #-}
-- Hedgehog's ranges. Each only grows with the size, and is widest from 99 on.
module Hedgehog.Range
  ( Size (..), Range, origin, singleton, constant, constantFrom, constantBounded, linear, linearFrom, linearBounded
  , exponential, exponentialFrom, exponentialBounded
    -- Without a meaning:
  , bounds, lowerBound, upperBound, linearFrac, linearFracFrom, exponentialFloat, exponentialFloatFrom
  ) where

import Test.QuickCheck.Logic

newtype Size = Size { unSize :: Int }
  deriving (Eq, Ord, Num, Real, Enum, Integral)

-- Each has its origin and its widest bounds.
data Range a
  = Constant a (a, a)
  | Growing a (a, a) (Int -> (a, a))
  -- Its bounds are computed with Double. They are the widest ones at 99 if the flag is set, and never wider.
  | Inexact a (a, a) Bool

origin :: Range a -> a
origin (Constant z _) = z
origin (Growing z _ _) = z
origin (Inexact z _ _) = z

-- A generator that is made from the bounds of a range.
within :: Range a -> ((a, a) -> Gen b) -> Gen b
within (Constant _ widest) values = values widest
within (Growing _ widest at) values = BySize (values widest) (\size -> values (at size))
within (Inexact _ widest isReached) values = Roughly (andThen largest (\_ -> values widest)) (values widest)
  where
    largest = Satisfying (CurrentSize (\size -> size)) (\size -> size == 99 && isReached)

singleton :: a -> Range a
singleton x = Constant x (x, x)

constant :: a -> a -> Range a
constant x y = Constant x (x, y)

constantFrom :: a -> a -> a -> Range a
constantFrom z x y = Constant z (x, y)

constantBounded, linearBounded, exponentialBounded :: (Bounded a, Integral a) => Range a
constantBounded = Constant 0 (minBound, maxBound)
linearBounded = linearFrom 0 minBound maxBound
exponentialBounded = exponentialFrom 0 minBound maxBound

linear, exponential :: Integral a => a -> a -> Range a
linear x y = Growing x (x, y) (\size -> (x, scaled size x y))
exponential x y = exponentialFrom x x y

linearFrom, exponentialFrom :: Integral a => a -> a -> a -> Range a
linearFrom z x y = Growing z (x, y) (\size -> (clamped x y (scaled size z x), clamped x y (scaled size z y)))
exponentialFrom z x y = Inexact z (x, y) (isSmall z && isSmall x && isSmall y)

scaled :: Integral a => Int -> a -> a -> a
scaled size z n = fromInteger (toInteger z + ((toInteger n - toInteger z) * toInteger (max 0 (min 99 size))) `quot` 99)

clamped :: Ord a => a -> a -> a -> a
clamped x y n = if x > y then min x (max y n) else min y (max x n)

-- A Double holds such numbers and their differences exactly.
isSmall :: Integral a => a -> Bool
isSmall n = abs (toInteger n) <= 1000000000000000
