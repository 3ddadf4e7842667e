{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}
-- An import or an instance that mentions KIND is copied for the lazy and the strict transformer.
module Control.Monad.State.Class (MonadState (..), modify, modify', gets) where

import Control.Monad.Trans.Class (lift)
import Control.Monad.Trans.Except (ExceptT)
import Control.Monad.Trans.Maybe (MaybeT)
import qualified Control.Monad.Trans.Reader as Reader
import qualified Control.Monad.Trans.RWS.KIND as RWSKIND
import qualified Control.Monad.Trans.State.KIND as StateKIND
import qualified Control.Monad.Trans.Writer.KIND as WriterKIND

class Monad m => MonadState s m | m -> s where
  get :: m s
  put :: s -> m ()
  state :: (s -> (a, s)) -> m a
  get = state (\s -> (s, s))
  put s = state (\_ -> ((), s))
  state f = get >>= \s -> put (snd (f s)) >> return (fst (f s))

modify, modify' :: MonadState s m => (s -> s) -> m ()
modify f = state (\s -> ((), f s))
modify' f = get >>= \s -> put $! f s

gets :: MonadState s m => (s -> a) -> m a
gets f = get >>= \s -> return (f s)

instance Monad m => MonadState s (StateKIND.StateT s m) where
  get = StateKIND.get
  put = StateKIND.put
  state = StateKIND.state

instance (Monad m, Monoid w) => MonadState s (RWSKIND.RWST r w s m) where
  get = RWSKIND.get
  put = RWSKIND.put
  state = RWSKIND.state

instance MonadState s m => MonadState s (ExceptT e m) where
  get = lift get
  put s = lift (put s)
  state f = lift (state f)

instance MonadState s m => MonadState s (MaybeT m) where
  get = lift get
  put s = lift (put s)
  state f = lift (state f)

instance MonadState s m => MonadState s (Reader.ReaderT r m) where
  get = lift get
  put s = lift (put s)
  state f = lift (state f)

instance (Monoid w, MonadState s m) => MonadState s (WriterKIND.WriterT w m) where
  get = lift get
  put s = lift (put s)
  state f = lift (state f)
