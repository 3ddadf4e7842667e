module Data.Functor.Identity (Identity (..)) where

newtype Identity a = Identity { runIdentity :: a } deriving (Eq, Ord, Bounded, Semigroup, Monoid, Functor)

instance Show a => Show (Identity a) where
  showsPrec precedence (Identity x) = showParen (precedence > 10) (showString "Identity " . showsPrec 11 x)

-- Without a meaning:
instance Enum a => Enum (Identity a)
instance Real a => Real (Identity a)
instance Integral a => Integral (Identity a)
