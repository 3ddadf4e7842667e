{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}
-- An import or an instance that mentions KIND is copied for the lazy and the strict transformer. The strict copy has no `~`.
module Control.Monad.Writer.Class (MonadWriter (..), listens, censor) where

import Control.Monad.Trans.Class (lift)
import Control.Monad.Trans.Except (ExceptT (..))
import Control.Monad.Trans.Maybe (MaybeT (..))
import qualified Control.Monad.Trans.Reader as Reader
import qualified Control.Monad.Trans.RWS.KIND as RWSKIND
import qualified Control.Monad.Trans.State.KIND as StateKIND
import qualified Control.Monad.Trans.Writer.KIND as WriterKIND

class (Monoid w, Monad m) => MonadWriter w m | m -> w where
  writer :: (a, w) -> m a
  tell :: w -> m ()
  listen :: m a -> m (a, w)
  pass :: m (a, w -> w) -> m a
  writer pair = tell (snd pair) >> return (fst pair)
  tell w = writer ((), w)

listens :: MonadWriter w m => (w -> b) -> m a -> m (a, b)
listens f m = listen m >>= \pair -> return (fst pair, f (snd pair))

censor :: MonadWriter w m => (w -> w) -> m a -> m a
censor f m = pass (m >>= \x -> return (x, f))

instance Monoid w => MonadWriter w ((,) w) where
  writer pair = (snd pair, fst pair)
  tell w = (w, ())
  listen ~(w, x) = (w, (x, w))
  pass ~(w, (x, f)) = (f w, x)

instance (Monoid w, Monad m) => MonadWriter w (WriterKIND.WriterT w m) where
  writer = WriterKIND.writer
  tell = WriterKIND.tell
  listen = WriterKIND.listen
  pass = WriterKIND.pass

instance (Monoid w, Monad m) => MonadWriter w (RWSKIND.RWST r w s m) where
  writer = RWSKIND.writer
  tell = RWSKIND.tell
  listen = RWSKIND.listen
  pass = RWSKIND.pass

instance MonadWriter w m => MonadWriter w (ExceptT e m) where
  writer pair = lift (writer pair)
  tell w = lift (tell w)
  listen (ExceptT m) = ExceptT (listen m >>= \(result, w) -> return (fmap (\x -> (x, w)) result))
  pass (ExceptT m) = ExceptT (pass (m >>= return . either (\e -> (Left e, id)) (\(x, f) -> (Right x, f))))

instance MonadWriter w m => MonadWriter w (MaybeT m) where
  writer pair = lift (writer pair)
  tell w = lift (tell w)
  listen (MaybeT m) = MaybeT (listen m >>= \(result, w) -> return (fmap (\x -> (x, w)) result))
  pass (MaybeT m) = MaybeT (pass (m >>= return . maybe (Nothing, id) (\(x, f) -> (Just x, f))))

instance MonadWriter w m => MonadWriter w (Reader.ReaderT r m) where
  writer pair = lift (writer pair)
  tell w = lift (tell w)
  listen m = Reader.mapReaderT listen m
  pass m = Reader.mapReaderT pass m

instance MonadWriter w m => MonadWriter w (StateKIND.StateT s m) where
  writer pair = lift (writer pair)
  tell w = lift (tell w)
  listen m = StateKIND.mapStateT (\run -> listen run >>= \ ~((x, s), w) -> return ((x, w), s)) m
  pass m = StateKIND.mapStateT (\run -> pass (run >>= \ ~((x, f), s) -> return ((x, s), f))) m
