module Data.Ord (Ord (..), Ordering (..), Down (..), comparing, clamp) where

comparing :: Ord a => (b -> a) -> b -> b -> Ordering
comparing key x y = compare (key x) (key y)

clamp :: Ord a => (a, a) -> a -> a
clamp (least, most) x = min most (max x least)

newtype Down a = Down { getDown :: a } deriving (Eq, Semigroup, Monoid, Functor, Foldable)

instance Ord a => Ord (Down a) where
  compare (Down x) (Down y) = compare y x
  Down x < Down y = y < x
  Down x <= Down y = y <= x
  Down x > Down y = y > x
  Down x >= Down y = y >= x
  max (Down x) (Down y) = Down (min y x)
  min (Down x) (Down y) = Down (max y x)

instance Show a => Show (Down a) where
  showsPrec precedence (Down x) = showParen (precedence > 10) (showString "Down " . showsPrec 11 x)

instance Bounded a => Bounded (Down a) where
  minBound = Down maxBound
  maxBound = Down minBound

-- Without a meaning:
instance Enum a => Enum (Down a)
instance Real a => Real (Down a)
