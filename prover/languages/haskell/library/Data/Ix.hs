-- The instances for the types of integers are copies of Index.template.hs.
module Data.Ix (Ix (..)) where

import Data.Int
import Data.Word
import Numeric.Natural (Natural)

class Ord a => Ix a where
  range :: (a, a) -> [a]
  index :: (a, a) -> a -> Int
  inRange :: (a, a) -> a -> Bool
  rangeSize :: (a, a) -> Int
  rangeSize (low, high) = if inRange (low, high) high then index (low, high) high + 1 else 0

-- The `index` of a type whose `fromEnum` counts its values.
enumIndex :: (Ord a, Enum a) => (a, a) -> a -> Int
enumIndex (low, high) i = if low <= i && i <= high then fromEnum i - fromEnum low else error "index out of range"

instance Ix Char where
  range (low, high) = [low .. high]
  index = enumIndex
  inRange (low, high) i = low <= i && i <= high

instance Ix Bool where
  range (low, high) = [low .. high]
  index = enumIndex
  inRange (low, high) i = fromEnum low <= fromEnum i && fromEnum i <= fromEnum high

instance Ix Ordering where
  range (low, high) = [low .. high]
  index = enumIndex
  inRange (low, high) i = low <= i && i <= high

instance Ix () where
  range ((), ()) = [()]
  index ((), ()) () = 0
  inRange ((), ()) () = True

-- How many indices there are up to the upper bound, which has to be in range.
extent :: Ix a => a -> a -> Int
extent low high = index (low, high) high + 1

instance (Ix a, Ix b) => Ix (a, b) where
  range ((l1, l2), (h1, h2)) = [(i, j) | i <- range (l1, h1), j <- range (l2, h2)]
  index bounds@((l1, l2), (h1, h2)) at@(i, j)
    | inRange bounds at = index (l1, h1) i * extent l2 h2 + index (l2, h2) j
    | otherwise = error "index out of range"
  inRange ((l1, l2), (h1, h2)) (i, j) = inRange (l1, h1) i && inRange (l2, h2) j

instance (Ix a, Ix b, Ix c) => Ix (a, b, c) where
  range ((l1, l2, l3), (h1, h2, h3)) = [(i, j, k) | i <- range (l1, h1), j <- range (l2, h2), k <- range (l3, h3)]
  index bounds@((l1, l2, l3), (h1, h2, h3)) at@(i, j, k)
    | inRange bounds at = index (l3, h3) k + extent l3 h3 * (index (l2, h2) j + extent l2 h2 * index (l1, h1) i)
    | otherwise = error "index out of range"
  inRange ((l1, l2, l3), (h1, h2, h3)) (i, j, k) = inRange (l1, h1) i && inRange (l2, h2) j && inRange (l3, h3) k
