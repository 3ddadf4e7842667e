-- A `Fun` is any total function.
module Test.QuickCheck.Function
  ( Fun (..), FunPattern (..), applyFun, applyFun2, applyFun3, Function (..), apply
    -- Without a meaning:
  , functionBoundedEnum, functionIntegral, functionMap, functionRealFrac, functionShow, functionVoid, functionEitherWith
  , functionMapWith, functionPairWith
  ) where

import Test.QuickCheck.Logic

-- The first field stands for the table from which the function is shown.
data Fun a b = Fun () (a -> b)

-- These are pattern synonyms, which `scope/function-patterns.ts` expands.
data FunPattern a b = Fn (Fun a b) | Fn2 (Fun a b) | Fn3 (Fun a b)

instance Arbitrary (Fun a b)

-- What is shown depends on the calls that a test has made, so that this method has no definition.
class Observed f where
  showCalls :: f -> String

instance Observed (Fun a b)

instance Show (Fun a b) where
  show = showCalls

instance Functor (Fun a) where
  fmap g (Fun table f) = Fun table (\x -> g (f x))

apply, applyFun :: Fun a b -> a -> b
apply (Fun _ f) = f
applyFun (Fun _ f) = f

applyFun2 :: Fun (a, b) c -> a -> b -> c
applyFun2 (Fun _ f) x y = f (x, y)

applyFun3 :: Fun (a, b, c) d -> a -> b -> c -> d
applyFun3 (Fun _ f) x y z = f (x, y, z)

class Function a where
  function :: (a -> b) -> Fun a b

instance Function ()
instance Function Bool
instance Function Ordering
instance Function Char
instance Function Int
instance Function Integer
instance Function Word
instance Function [a]
instance Function (Maybe a)
instance Function (Either a b)
instance Function (a, b)
instance Function (a, b, c)
instance Function (a, b, c, d)
instance Function (a, b, c, d, e)
