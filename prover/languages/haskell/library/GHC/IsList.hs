-- What lists, ranges and list patterns stand for under OverloadedLists.
module GHC.IsList (IsList (..)) where

import Prelude (Int, NonEmpty ((:|)))

class IsList l where
  type Item l
  fromList :: [Item l] -> l
  fromListN :: Int -> [Item l] -> l
  fromListN _ xs = fromList xs
  toList :: l -> [Item l]

instance IsList [a] where
  type Item [a] = a
  fromList xs = xs
  fromListN _ xs = xs
  toList xs = xs

instance IsList (NonEmpty a) where
  type Item (NonEmpty a) = a
  fromList (x : xs) = x :| xs
  toList ~(x :| xs) = x : xs
