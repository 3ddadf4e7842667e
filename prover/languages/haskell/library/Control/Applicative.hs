module Control.Applicative
  ( Applicative (..), Alternative (..), Const (..), ZipList (..), (<$>), (<$), (<**>), liftA, liftA3, optional, asum
    -- Without a meaning:
  , WrappedMonad (WrapMonad, unwrapMonad), WrappedArrow (WrapArrow, unwrapArrow)
  ) where

infixl 4 <**>
infixl 3 <|>

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  some, many :: f a -> f [a]

instance Alternative [] where
  empty = []
  (<|>) = (++)

instance Alternative Maybe where
  empty = Nothing
  Nothing <|> later = later
  first <|> _ = first

(<**>) :: Applicative f => f a -> f (a -> b) -> f b
m <**> n = liftA2 (\x f -> f x) m n

liftA :: Applicative f => (a -> b) -> f a -> f b
liftA f m = pure f <*> m

liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
liftA3 f l m n = liftA2 f l m <*> n

optional :: Alternative f => f a -> f (Maybe a)
optional m = fmap Just m <|> pure Nothing

asum :: (Foldable t, Alternative f) => t (f a) -> f a
asum t = foldr (<|>) empty t

newtype Const a b = Const { getConst :: a } deriving (Eq, Ord, Bounded, Semigroup, Monoid)

instance Show a => Show (Const a b) where
  showsPrec precedence (Const x) = showParen (precedence > 10) (showString "Const " . showsPrec 11 x)

instance Functor (Const a) where
  fmap _ (Const x) = Const x

instance Foldable (Const a) where
  foldMap _ _ = mempty

instance Traversable (Const a) where
  traverse _ (Const x) = pure (Const x)

instance Monoid a => Applicative (Const a) where
  pure _ = Const mempty
  Const x <*> Const y = Const (mappend x y)

newtype ZipList a = ZipList { getZipList :: [a] } deriving (Eq, Ord, Show, Functor)

deriving newtype instance Foldable ZipList

-- Its `pure` is an infinite list.
instance Applicative ZipList where
  liftA2 f (ZipList xs) (ZipList ys) = ZipList (zipWith f xs ys)

instance Alternative ZipList where
  empty = ZipList []
  ZipList xs <|> ZipList ys = ZipList (xs ++ drop (length xs) ys)

instance Traversable ZipList where
  traverse f (ZipList xs) = fmap ZipList (traverse f xs)

-- Without a meaning:
instance Num a => Num (Const a b)
instance Enum a => Enum (Const a b)
instance Real a => Real (Const a b)
instance Integral a => Integral (Const a b)
