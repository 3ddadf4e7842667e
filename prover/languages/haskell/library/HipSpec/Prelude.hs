-- The property language of HipSpec. What it takes from QuickSpec is named, but has no meaning.
module HipSpec.Prelude
  ( Prop, (=:=), (==>), given, givenBool, proveBool, module Test.QuickCheck, module Test.QuickCheck.Poly
    -- Without a meaning:
  , oops, hipSpec, fileName, Sig, Signature (signature), Names (names), Typeable, Partial (unlifted, lifted), vars
  , gvars, pvars, fun0, fun1, fun2, fun3, fun4, fun5, blind0, blind1, blind2, blind3, blind4, observer1, observer2
  , observer3, observer4, background, withDepth, withSize, withTests, withQuickCheckSize, without
  ) where

import Test.QuickCheck hiding ((==>), (===), (=/=))
import Test.QuickCheck.Poly

infix 1 =:=
infixr 0 ==>

data Prop a

foreign import prim "equals" (=:=) :: a -> a -> Prop a
foreign import prim "identity" proveBool :: Bool -> Prop Bool
foreign import prim "implies" (==>) :: Prop b -> Prop a -> Prop a
foreign import prim "implies" given :: Prop b -> Prop a -> Prop a
foreign import prim "implies" givenBool :: Bool -> Prop a -> Prop a

instance Testable (Prop a)
