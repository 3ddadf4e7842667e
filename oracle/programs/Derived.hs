{-# LANGUAGE DeriveTraversable, DerivingStrategies, GeneralizedNewtypeDeriving #-}
-- Derived instances, some of them over a container whose methods disagree.
module Derived where

data Liar a = Liar a a deriving (Eq, Ord, Show)

instance Functor Liar where
  fmap f (Liar x y) = Liar (f y) (f x)
  z <$ _ = Liar z z

instance Foldable Liar where
  foldr f z (Liar x _) = f x z
  foldMap f (Liar _ y) = f y
  null _ = True
  length _ = 7

instance Traversable Liar where
  traverse f (Liar x y) = Liar <$> f y <*> f x

data Tree a = Leaf | Node (Tree a) a (Tree a) deriving (Eq, Ord, Show, Functor, Foldable, Traversable)
data Nested a = Direct (Liar a) | Deep [Liar a] (Bool, a) | Paired (Maybe a, [a]) deriving (Eq, Show, Functor, Foldable, Traversable)
data Phantom a = Here | There (Phantom a) deriving (Eq, Ord, Show, Functor, Foldable, Traversable)
data Record a = Record { flag :: Bool, (%%) :: a, rest :: !Integer } | a :+ a deriving (Eq, Ord, Show, Functor, Foldable, Traversable)
data Colour = Red | Green | Blue | Grey deriving (Eq, Ord, Show, Enum, Bounded)
data Unit = Unit deriving (Eq, Ord, Show, Enum, Bounded)
newtype Through a = Through (Liar a) deriving (Eq, Ord, Show, Functor, Foldable, Traversable)
newtype Stock a = Stock (Liar a) deriving stock (Show, Functor, Foldable)
newtype Number = Number Int deriving (Eq, Ord, Show, Enum, Bounded, Num)

infixr 5 :+
