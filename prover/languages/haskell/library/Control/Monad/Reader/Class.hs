{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}
-- An import or an instance that mentions KIND is copied for the lazy and the strict transformer.
module Control.Monad.Reader.Class (MonadReader (..), asks) where

import Control.Monad.Trans.Class (lift)
import Control.Monad.Trans.Except (ExceptT, mapExceptT)
import Control.Monad.Trans.Maybe (MaybeT, mapMaybeT)
import qualified Control.Monad.Trans.Reader as Reader
import qualified Control.Monad.Trans.RWS.KIND as RWSKIND
import qualified Control.Monad.Trans.State.KIND as StateKIND
import qualified Control.Monad.Trans.Writer.KIND as WriterKIND

class Monad m => MonadReader r m | m -> r where
  ask :: m r
  local :: (r -> r) -> m a -> m a
  reader :: (r -> a) -> m a
  ask = reader id
  reader f = ask >>= \r -> return (f r)

asks :: MonadReader r m => (r -> a) -> m a
asks = reader

instance MonadReader r ((->) r) where
  ask = id
  local f m = m . f
  reader = id

instance Monad m => MonadReader r (Reader.ReaderT r m) where
  ask = Reader.ask
  local = Reader.local
  reader = Reader.reader

instance (Monad m, Monoid w) => MonadReader r (RWSKIND.RWST r w s m) where
  ask = RWSKIND.ask
  local = RWSKIND.local
  reader = RWSKIND.reader

instance MonadReader r m => MonadReader r (ExceptT e m) where
  ask = lift ask
  local f m = mapExceptT (local f) m
  reader f = lift (reader f)

instance MonadReader r m => MonadReader r (MaybeT m) where
  ask = lift ask
  local f m = mapMaybeT (local f) m
  reader f = lift (reader f)

instance MonadReader r m => MonadReader r (StateKIND.StateT s m) where
  ask = lift ask
  local f m = StateKIND.mapStateT (local f) m
  reader f = lift (reader f)

instance (Monoid w, MonadReader r m) => MonadReader r (WriterKIND.WriterT w m) where
  ask = lift ask
  local f m = WriterKIND.mapWriterT (local f) m
  reader f = lift (reader f)
