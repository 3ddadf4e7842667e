-- The property language of TIP. An operand of a connective is a `Bool` or another property.
module Tip
  ( Equality, Neg, And, Or, Forall, Exists, (===), (=/=), bool, (==>), (.&&.), (.||.), neg, question, forAll, exists
  , module Test.QuickCheck
    -- Without a meaning:
  , inline
  ) where

import Test.QuickCheck hiding ((===), (=/=), (==>), (.&&.), (.||.), forAll)

infix 3 ===, =/=
infixr 2 .&&.
infixr 1 .||.
infixr 0 ==>

data Equality a
data Neg p
data And p q
data Or p q
data Implies p q
data Forall a p
data Exists a p

foreign import prim "equals" (===) :: a -> a -> Equality a
foreign import prim "identity" bool :: Bool -> Equality Bool
foreign import prim "implies" (==>) :: p -> q -> Implies p q
foreign import prim "and" (.&&.) :: p -> q -> And p q
foreign import prim "oneOf" (.||.) :: p -> q -> Or p q
foreign import prim "not" neg :: p -> Neg p
foreign import prim "not" question :: p -> Neg p
foreign import prim "forall" forAll :: (a -> p) -> Forall a p
foreign import prim "not" notAll :: Forall a (Neg p) -> Exists a p

exists :: (a -> p) -> Exists a p
exists p = notAll (forAll (\x -> neg (p x)))

(=/=) :: a -> a -> Neg (Equality a)
x =/= y = neg (x === y)

instance Testable (Equality a)
instance Testable (Neg p)
instance Testable (And p q)
instance Testable (Or p q)
instance Testable (Implies p q)
instance Testable (Forall a p)
