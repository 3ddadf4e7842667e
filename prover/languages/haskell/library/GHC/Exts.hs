-- The names that end in `#` are left out, as code that has one is not read.
module GHC.Exts
  ( Int, Word, Char, IsList (..), IsString (..), Down (..), sortWith, groupWith, the, inline, noinline, lazy, oneShot, seq
  , build, augment, coerce, Coercible
    -- Without a meaning:
  , Constraint, Any, TYPE, CONSTRAINT, FUN
  , Double, Float, Ptr (Ptr), FunPtr (FunPtr), RealWorld, BCO, SPEC (SPEC, SPEC2), Symbol, List, WithDict (withDict), DataToTag
  , SpecConstrAnnotation (NoSpecConstr, ForceSpecConstr), Levity (Lifted, Unlifted), Multiplicity (One, Many), type (~~)
  , RuntimeRep
      ( VecRep, TupleRep, SumRep, BoxedRep, IntRep, Int8Rep, Int16Rep, Int32Rep, Int64Rep, WordRep, Word8Rep, Word16Rep
      , Word32Rep, Word64Rep, AddrRep, FloatRep, DoubleRep
      )
  , VecCount (Vec2, Vec4, Vec8, Vec16, Vec32, Vec64)
  , VecElem
      ( Int8ElemRep, Int16ElemRep, Int32ElemRep, Int64ElemRep, Word8ElemRep, Word16ElemRep, Word32ElemRep, Word64ElemRep
      , FloatElemRep, DoubleElemRep
      )
  , LiftedRep, UnliftedRep, UnliftedType, ZeroBitRep, ZeroBitType, INT64, WORD64, breakpoint, breakpointCond
  , considerAccessible, currentCallStack, magicDict, maxTupleSize, reallyUnsafePtrEquality, sameArray, traceEvent
  ) where

import Data.Coerce
import Data.List (groupBy, sortBy)
import Data.Ord (Down (..), comparing)
import Data.String (IsString (..))
import GHC.IsList

sortWith :: Ord b => (a -> b) -> [a] -> [a]
sortWith key xs = sortBy (comparing key) xs

groupWith :: Ord b => (a -> b) -> [a] -> [[a]]
groupWith key xs = groupBy (\x y -> key x == key y) (sortWith key xs)

the :: Eq a => [a] -> a
the (x : xs) | all (== x) xs = x

-- The real ones ask for a function that works at every type of result, of which they use only this one.
build :: ((a -> [a] -> [a]) -> [a] -> [a]) -> [a]
build produce = produce (:) []

augment :: ((a -> [a] -> [a]) -> [a] -> [a]) -> [a] -> [a]
augment produce rest = produce (:) rest

inline, noinline, lazy :: a -> a
inline x = x
noinline x = x
lazy x = x

oneShot :: (a -> b) -> a -> b
oneShot f x = f x
