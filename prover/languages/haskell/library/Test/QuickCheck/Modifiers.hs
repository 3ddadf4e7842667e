-- The modifiers, and the invariants that `translate/modifiers.ts` makes premises of.
module Test.QuickCheck.Modifiers
  ( Positive (..), Negative (..), NonNegative (..), NonPositive (..), NonZero (..), NonEmptyList (..), OrderedList (..)
  , SortedList (..), Small (..), Large (..), Blind (..), Fixed (..), Shrink2 (..)
  , ASCIIString (..), PrintableString (..), UnicodeString (..)
    -- Without a meaning:
  , InfiniteList (InfiniteList, getInfiniteList, infiniteListInternalData), ShrinkState (shrinkInit, shrinkState)
  , Shrinking (Shrinking), Smart (Smart)
  ) where

import Test.QuickCheck.Logic

newtype Positive a = Positive {getPositive :: a} deriving (Eq, Ord, Show, Functor, Enum)
newtype Negative a = Negative {getNegative :: a} deriving (Eq, Ord, Show, Functor, Enum)
newtype NonNegative a = NonNegative {getNonNegative :: a} deriving (Eq, Ord, Show, Functor, Enum)
newtype NonPositive a = NonPositive {getNonPositive :: a} deriving (Eq, Ord, Show, Functor, Enum)
newtype NonZero a = NonZero {getNonZero :: a} deriving (Eq, Ord, Show, Functor, Enum)
newtype NonEmptyList a = NonEmpty {getNonEmpty :: [a]} deriving (Eq, Ord, Show, Functor)
newtype OrderedList a = Ordered {getOrdered :: [a]} deriving (Eq, Ord, Show, Functor)
newtype SortedList a = Sorted {getSorted :: [a]} deriving (Eq, Ord, Show, Functor)
newtype Small a = Small {getSmall :: a} deriving (Eq, Ord, Show, Functor, Enum, Num, Real, Integral)
newtype Large a = Large {getLarge :: a} deriving (Eq, Ord, Show, Functor, Enum, Num, Real, Integral)
newtype Blind a = Blind {getBlind :: a} deriving (Eq, Ord, Functor, Enum, Num, Real, Integral)
newtype Fixed a = Fixed {getFixed :: a} deriving (Eq, Ord, Show, Functor, Enum, Num, Real, Integral)
newtype Shrink2 a = Shrink2 {getShrink2 :: a} deriving (Eq, Ord, Show, Functor, Enum, Num, Real, Integral)
newtype ASCIIString = ASCIIString {getASCIIString :: String} deriving (Eq, Ord, Show)
newtype PrintableString = PrintableString {getPrintableString :: String} deriving (Eq, Ord, Show)
newtype UnicodeString = UnicodeString {getUnicodeString :: String} deriving (Eq, Ord, Show)

instance Show (Blind a) where
  show _ = "(*)"

instance Arbitrary (Positive a)
instance Arbitrary (Negative a)
instance Arbitrary (NonNegative a)
instance Arbitrary (NonPositive a)
instance Arbitrary (NonZero a)
instance Arbitrary (NonEmptyList a) where
  arbitrary = Retried (andThen AnyValue (\xs -> Provided (not (null xs)) (Yielding (NonEmpty xs))))
instance Ord a => Arbitrary (OrderedList a) where
  arbitrary = Ordered . borrowedSort <$> AnyValue
instance Ord a => Arbitrary (SortedList a) where
  arbitrary = Sorted . borrowedSort <$> AnyValue
instance Arbitrary ASCIIString
instance Arbitrary PrintableString
instance Arbitrary UnicodeString
instance Arbitrary (Small a)
instance Arbitrary (Large a)
instance Arbitrary (Blind a) where
  arbitrary = Blind <$> AnyValue
instance Arbitrary (Fixed a) where
  arbitrary = Fixed <$> AnyValue
instance Arbitrary (Shrink2 a) where
  arbitrary = Shrink2 <$> AnyValue

positive, negative, nonNegative, nonPositive :: (Num a, Ord a) => a -> Bool
positive x = x > 0
negative x = x < 0
nonNegative x = x >= 0
nonPositive x = x <= 0

nonZero :: (Num a, Eq a) => a -> Bool
nonZero x = x /= 0

asciiText, printableText :: String -> Bool
asciiText text = all (<= '\127') text
printableText text = all borrowedIsPrint text

nonEmpty :: [a] -> Bool
nonEmpty xs = not (null xs)

ascending, nonDecreasing, inSortedOrder :: Ord a => [a] -> Bool
ascending xs = nonDecreasing xs
nonDecreasing (x : y : ys) = x <= y && nonDecreasing (y : ys)
nonDecreasing _ = True
-- This much holds of what `sort` gives, even if the order is not lawful.
inSortedOrder (x : y : ys) = (compare x y /= GT || compare y x == GT) && inSortedOrder (y : ys)
inSortedOrder _ = True

everyElement :: (a -> Bool) -> [a] -> Bool
everyElement invariant xs = all invariant xs
