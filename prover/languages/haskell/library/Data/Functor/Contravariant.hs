module Data.Functor.Contravariant
  ( Contravariant (..), phantom, (>$<), (>$$<), ($<), Predicate (..), Comparison (..), defaultComparison, Equivalence (..)
  , defaultEquivalence, comparisonEquivalence, Op (..)
  ) where

infixl 4 >$, $<, >$<, >$$<

class Contravariant f where
  contramap :: (b -> a) -> f a -> f b
  (>$) :: b -> f b -> f a
  x >$ m = contramap (const x) m

phantom :: (Functor f, Contravariant f) => f a -> f b
phantom m = () <$ m $< ()

($<) :: Contravariant f => f b -> b -> f a
m $< x = x >$ m

(>$<) :: Contravariant f => (a -> b) -> f b -> f a
(>$<) = contramap

(>$$<) :: Contravariant f => f b -> (a -> b) -> f a
m >$$< f = contramap f m

newtype Predicate a = Predicate { getPredicate :: a -> Bool }
newtype Comparison a = Comparison { getComparison :: a -> a -> Ordering }
newtype Equivalence a = Equivalence { getEquivalence :: a -> a -> Bool }
newtype Op a b = Op { getOp :: b -> a }

instance Contravariant Predicate where contramap f (Predicate p) = Predicate (p . f)
instance Contravariant Comparison where contramap f (Comparison order) = Comparison (\x y -> order (f x) (f y))
instance Contravariant Equivalence where contramap f (Equivalence same) = Equivalence (\x y -> same (f x) (f y))
instance Contravariant (Op a) where contramap f (Op g) = Op (g . f)

defaultComparison :: Ord a => Comparison a
defaultComparison = Comparison compare

defaultEquivalence :: Eq a => Equivalence a
defaultEquivalence = Equivalence (==)

comparisonEquivalence :: Comparison a -> Equivalence a
comparisonEquivalence (Comparison order) = Equivalence (\x y -> order x y == EQ)
