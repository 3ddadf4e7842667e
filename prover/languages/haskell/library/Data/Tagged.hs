{-# LANGUAGE GeneralizedNewtypeDeriving #-}
-- From the package tagged. Suites use it to say at which type a group of tests is run.
module Data.Tagged
  ( Tagged (..), untag, retag, tagSelf, untagSelf, witness
    -- Without a meaning:
  , asTaggedTypeOf, proxy, reproxy, tagWith, unproxy
  ) where

newtype Tagged s b = Tagged { unTagged :: b }
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral)

untag :: Tagged s b -> b
untag (Tagged x) = x

retag :: Tagged s b -> Tagged t b
retag (Tagged x) = Tagged x

tagSelf :: a -> Tagged a a
tagSelf = Tagged

untagSelf :: Tagged a a -> a
untagSelf = untag

witness :: Tagged a b -> a -> b
witness (Tagged x) _ = x
