-- The class of default generators, and the generators that are made from its instances or from those of other classes.
module Test.QuickCheck.Arbitrary
  ( Arbitrary (..), CoArbitrary (..), applyArbitrary2, applyArbitrary3, applyArbitrary4, arbitraryASCIIChar
  , arbitraryBoundedEnum, arbitraryBoundedIntegral, arbitraryBoundedRandom, arbitraryPrintableChar
  , arbitrarySizedIntegral, arbitrarySizedNatural, arbitraryUnicodeChar, orderedList, vector
    -- Without a meaning:
  , (><), arbitrary1, arbitrary2, arbitrarySizedBoundedIntegral, arbitrarySizedFractional, coarbitraryEnum
  , coarbitraryIntegral, coarbitraryReal, coarbitraryShow, genericCoarbitrary, genericShrink, infiniteList
  , recursivelyShrink, shrink1, shrink2, shrinkBoundedEnum, shrinkDecimal, shrinkIntegral, shrinkList, shrinkMap
  , shrinkMapBy, shrinkNothing, shrinkRealFrac, subterms
  , Arbitrary1 (liftArbitrary, liftShrink), Arbitrary2 (liftArbitrary2, liftShrink2), GSubterms, RecursivelyShrink
  ) where

import Test.QuickCheck.Gen
import Test.QuickCheck.Logic

applyArbitrary2 :: (a -> b -> r) -> Gen r
applyArbitrary2 f = f <$> AnyValue <*> AnyValue

applyArbitrary3 :: (a -> b -> c -> r) -> Gen r
applyArbitrary3 f = f <$> AnyValue <*> AnyValue <*> AnyValue

applyArbitrary4 :: (a -> b -> c -> d -> r) -> Gen r
applyArbitrary4 f = f <$> AnyValue <*> AnyValue <*> AnyValue <*> AnyValue

arbitraryASCIIChar, arbitraryPrintableChar, arbitraryUnicodeChar :: Gen Char
arbitraryASCIIChar = Between ('\0', '\127')
arbitraryPrintableChar = andThen Unrestricted (\c -> Provided (borrowedIsPrint c) (Yielding c))
arbitraryUnicodeChar = Unrestricted

arbitraryBoundedEnum :: (Bounded a, Enum a) => Gen a
arbitraryBoundedEnum = chooseEnum (minBound, maxBound)

arbitraryBoundedIntegral, arbitraryBoundedRandom :: Bounded a => Gen a
arbitraryBoundedIntegral = Between (minBound, maxBound)
arbitraryBoundedRandom = Between (minBound, maxBound)

arbitrarySizedIntegral, arbitrarySizedNatural :: Integral a => Gen a
arbitrarySizedIntegral = sized (\size -> fromIntegral <$> Between (negate size, size))
arbitrarySizedNatural = sized (\size -> fromIntegral <$> Between (0, size))

orderedList :: Ord a => Gen [a]
orderedList = borrowedSort <$> AnyValue

vector :: Int -> Gen [a]
vector count = vectorOf count AnyValue
