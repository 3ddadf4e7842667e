module Data.Proxy
  ( Proxy (..), asProxyTypeOf
    -- Without a meaning:
  , KProxy (KProxy)
  ) where

import Control.Applicative (Alternative (..))
import Control.Monad (MonadPlus)

data Proxy t = Proxy deriving (Bounded)

asProxyTypeOf :: a -> proxy a -> a
asProxyTypeOf x _ = x

instance Eq (Proxy t) where _ == _ = True
instance Ord (Proxy t) where compare _ _ = EQ
instance Show (Proxy t) where showsPrec _ _ = showString "Proxy"
instance Semigroup (Proxy t) where { _ <> _ = Proxy; sconcat _ = Proxy; stimes _ _ = Proxy }
instance Monoid (Proxy t) where { mempty = Proxy; mconcat _ = Proxy }
instance Functor Proxy where fmap _ _ = Proxy
instance Applicative Proxy where { pure _ = Proxy; _ <*> _ = Proxy }
instance Alternative Proxy where { empty = Proxy; _ <|> _ = Proxy }
instance Monad Proxy where _ >>= _ = Proxy
instance MonadPlus Proxy

instance Foldable Proxy where
  foldMap _ _ = mempty
  foldr _ z _ = z
  foldl _ z _ = z

instance Traversable Proxy where
  traverse _ _ = pure Proxy
  sequenceA _ = pure Proxy

-- Without a meaning:
instance Enum (Proxy t)
