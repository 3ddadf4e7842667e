{-# LANGUAGE GeneralizedNewtypeDeriving #-}
-- Hedgehog's ranges. Each only grows with the size, and is widest from 99 on.
module Hedgehog.Range
  ( Size (..), Range, singleton, constant, constantFrom, constantBounded, linear, linearFrom, linearBounded
  , exponential, exponentialFrom, exponentialBounded
    -- Without a meaning:
  , origin, bounds, lowerBound, upperBound, linearFrac, linearFracFrom, exponentialFloat, exponentialFloatFrom
  ) where

import Test.QuickCheck.Logic

newtype Size = Size { unSize :: Int }
  deriving (Eq, Ord, Num, Real, Enum, Integral)

-- A range is the generator of its bounds.
newtype Range a = Range (Gen (a, a))

boundsOf :: Range a -> Gen (a, a)
boundsOf (Range ends) = ends

growing :: (a, a) -> (Int -> (a, a)) -> Range a
growing widest at = Range (BySize (Yielding widest) (\size -> Yielding (at size)))

singleton :: a -> Range a
singleton x = constant x x

constant :: a -> a -> Range a
constant x y = Range (Yielding (x, y))

constantFrom :: a -> a -> a -> Range a
constantFrom _ x y = constant x y

constantBounded, linearBounded, exponentialBounded :: (Bounded a, Integral a) => Range a
constantBounded = constant minBound maxBound
linearBounded = linearFrom 0 minBound maxBound
exponentialBounded = exponentialFrom 0 minBound maxBound

linear, exponential :: Integral a => a -> a -> Range a
linear x y = growing (x, y) (\size -> (x, scaled size x y))
exponential x y = exponentialFrom x x y

linearFrom, exponentialFrom :: Integral a => a -> a -> a -> Range a
linearFrom z x y = growing (x, y) (\size -> (clamped x y (scaled size z x), clamped x y (scaled size z y)))
-- The bounds are computed with Double. They are known only at the largest size, and are never wider.
exponentialFrom z x y = Range (Roughly (andThen largest (\_ -> Yielding (x, y))) (Yielding (x, y)))
  where
    largest = Satisfying (CurrentSize (\size -> size)) (\size -> size == 99 && isSmall z && isSmall x && isSmall y)

scaled :: Integral a => Int -> a -> a -> a
scaled size z n = fromInteger (toInteger z + ((toInteger n - toInteger z) * toInteger (max 0 (min 99 size))) `quot` 99)

clamped :: Ord a => a -> a -> a -> a
clamped x y n = if x > y then min x (max y n) else min y (max x n)

-- A Double holds such numbers and their differences exactly.
isSmall :: Integral a => a -> Bool
isSmall n = abs (toInteger n) <= 1000000000000000
