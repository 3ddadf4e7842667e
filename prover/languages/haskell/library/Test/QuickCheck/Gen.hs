-- The generators whose values can be told by a premise.
module Test.QuickCheck.Gen
  ( Gen, choose, chooseInt, chooseInteger, chooseBoundedIntegral, chooseEnum, elements
    -- Without a meaning:
  , chooseAny, frequency, generate, getSize, growingElements, infiniteListOf, listOf, listOf1, oneof, resize, sample
  , sample', scale, shuffle, sized, sublistOf, suchThat, suchThatMap, suchThatMaybe, variant, vectorOf, chooseInt64
  , chooseUpTo, chooseWord64, MkGen (MkGen, unGen)
  ) where

import Test.QuickCheck.Logic

choose, chooseBoundedIntegral, chooseEnum :: (a, a) -> Gen a
choose = Between
chooseBoundedIntegral = Between
chooseEnum = Enumerated

chooseInt :: (Int, Int) -> Gen Int
chooseInt = Between

chooseInteger :: (Integer, Integer) -> Gen Integer
chooseInteger = Between

elements :: [a] -> Gen a
elements xs = Among xs (\x -> drawnFrom x xs)
