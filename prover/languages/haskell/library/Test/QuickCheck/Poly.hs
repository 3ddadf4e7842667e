-- Types that stand for type variables in a test.
module Test.QuickCheck.Poly
  ( A (..), B (..), C (..), OrdA (..), OrdB (..), OrdC (..)
  ) where

import Test.QuickCheck.Logic

newtype A = A {unA :: Integer} deriving (Eq)
newtype B = B {unB :: Integer} deriving (Eq)
newtype C = C {unC :: Integer} deriving (Eq)
newtype OrdA = OrdA {unOrdA :: Integer} deriving (Eq, Ord, Num)
newtype OrdB = OrdB {unOrdB :: Integer} deriving (Eq, Ord, Num)
newtype OrdC = OrdC {unOrdC :: Integer} deriving (Eq, Ord, Num)

instance Show A where showsPrec d (A x) = showsPrec d x
instance Show B where showsPrec d (B x) = showsPrec d x
instance Show C where showsPrec d (C x) = showsPrec d x
instance Show OrdA where showsPrec d (OrdA x) = showsPrec d x
instance Show OrdB where showsPrec d (OrdB x) = showsPrec d x
instance Show OrdC where showsPrec d (OrdC x) = showsPrec d x
instance Arbitrary A
instance Arbitrary B
instance Arbitrary C
instance Arbitrary OrdA
instance Arbitrary OrdB
instance Arbitrary OrdC
instance CoArbitrary A
instance CoArbitrary B
instance CoArbitrary C
instance CoArbitrary OrdA
instance CoArbitrary OrdB
instance CoArbitrary OrdC
