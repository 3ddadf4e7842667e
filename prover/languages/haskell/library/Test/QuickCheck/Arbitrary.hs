-- `arbitrary` stands for all values of its type, whatever an instance says.
module Test.QuickCheck.Arbitrary
  ( Arbitrary (..), CoArbitrary (..)
    -- Without a meaning:
  , (><), applyArbitrary2, applyArbitrary3, applyArbitrary4, arbitrary1, arbitrary2, arbitraryASCIIChar
  , arbitraryBoundedEnum, arbitraryBoundedIntegral, arbitraryBoundedRandom, arbitraryPrintableChar
  , arbitrarySizedBoundedIntegral, arbitrarySizedFractional, arbitrarySizedIntegral, arbitrarySizedNatural
  , arbitraryUnicodeChar, coarbitraryEnum, coarbitraryIntegral, coarbitraryReal, coarbitraryShow, genericCoarbitrary
  , genericShrink, infiniteList, orderedList, recursivelyShrink, shrink1, shrink2, shrinkBoundedEnum, shrinkDecimal
  , shrinkIntegral, shrinkList, shrinkMap, shrinkMapBy, shrinkNothing, shrinkRealFrac, subterms, vector
  , Arbitrary1 (liftArbitrary, liftShrink), Arbitrary2 (liftArbitrary2, liftShrink2), GSubterms, RecursivelyShrink
  ) where

import Test.QuickCheck.Logic
