-- Zeno's property language, for files that have no Zeno.hs beside them.
{-# LANGUAGE ExistentialQuantification #-}
module Zeno (Bool (..), Equals (..), Prop, prove, proveBool, given, givenBool, ($), otherwise) where

infix 1 :=:

data Equals = forall side. side :=: side

data Prop = Given Equals Prop | Prove Equals

prove :: Equals -> Prop
prove conclusion = Prove conclusion

given :: Equals -> Prop -> Prop
given premise rest = Given premise rest

proveBool :: Bool -> Prop
proveBool conclusion = prove (conclusion :=: True)

givenBool :: Bool -> Prop -> Prop
givenBool premise rest = given (premise :=: True) rest
