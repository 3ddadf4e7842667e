-- Zeno's property language, runnable. Its equality needs no instance, so it is read off the heap.
{-# LANGUAGE ExistentialQuantification #-}
module Zeno (Bool (..), Equals (..), Prop, prove, proveBool, given, givenBool, ($), otherwise) where

import Control.Exception (evaluate)
import GHC.Exts.Heap
import System.IO.Unsafe (unsafePerformIO)
import Test.QuickCheck (Testable (..))

infix 1 :=:

data Equals = forall side. side :=: side

newtype Prop = Prop Bool

instance Testable Prop where
  property (Prop holds) = property holds

prove :: Equals -> Prop
prove (left :=: right) = Prop (unsafePerformIO (same (asBox left) (asBox right)))

given :: Equals -> Prop -> Prop
given premise rest = case prove premise of Prop holds -> givenBool holds rest

proveBool :: Bool -> Prop
proveBool = Prop

givenBool :: Bool -> Prop -> Prop
givenBool premise rest = if premise then rest else Prop True

-- From left to right, and no further than the first difference.
same :: Box -> Box -> IO Bool
same left right = do
  (label, fields) <- shape left
  (label', fields') <- shape right
  let both first rest = first >>= \equal -> if equal then rest else pure False
  if label == label' then foldr both (pure True) (zipWith same fields fields') else pure False

-- A value's constructor with the machine words of a number, and its fields.
shape :: Box -> IO ((String, [Word]), [Box])
shape (Box value) = evaluate value >>= getClosureData >>= inspect
  where
    inspect closure = case closure of
      ConstrClosure {name = label, ptrArgs = fields, dataArgs = payload}
        | label `elem` ["IP", "IN", "NB"] -> do
            digits <- mapM getBoxedClosureData fields
            pure ((label, concatMap arrWords digits), [])
        | label `elem` ["IS", "NS"] || last label == '#' -> pure ((label, payload), [])
        | otherwise -> pure ((label, []), fields)
      IndClosure {indirectee = target} -> shape target
      BlackholeClosure {indirectee = target} -> shape target
      _ -> fail "incomparable"
