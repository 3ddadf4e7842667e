{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}
-- An import or an instance that mentions KIND is copied for the lazy and the strict transformer.
module Control.Monad.Error.Class
  ( MonadError (..), liftEither, tryError, withError, handleError, modifyError
    -- Without a meaning:
  , mapError, Error (noMsg, strMsg)
  ) where

import Control.Monad.Trans.Class (lift)
import Control.Monad.Trans.Except (ExceptT, catchE, runExceptT, throwE)
import Control.Monad.Trans.Maybe (MaybeT (..))
import qualified Control.Monad.Trans.Reader as Reader
import qualified Control.Monad.Trans.RWS.KIND as RWSKIND
import qualified Control.Monad.Trans.State.KIND as StateKIND
import qualified Control.Monad.Trans.Writer.KIND as WriterKIND

class Monad m => MonadError e m | m -> e where
  throwError :: e -> m a
  catchError :: m a -> (e -> m a) -> m a

liftEither :: MonadError e m => Either e a -> m a
liftEither result = either throwError return result

tryError :: MonadError e m => m a -> m (Either e a)
tryError m = catchError (fmap Right m) (pure . Left)

withError :: MonadError e m => (e -> e) -> m a -> m a
withError f m = tryError m >>= either (throwError . f) pure

handleError :: MonadError e m => (e -> m a) -> m a -> m a
handleError handler m = catchError m handler

modifyError :: MonadError d m => (e -> d) -> ExceptT e m a -> m a
modifyError f m = runExceptT m >>= either (throwError . f) pure

instance MonadError () Maybe where
  throwError () = Nothing
  catchError Nothing handler = handler ()
  catchError m _ = m

instance MonadError e (Either e) where
  throwError = Left
  catchError (Left e) handler = handler e
  catchError m _ = m

instance Monad m => MonadError e (ExceptT e m) where
  throwError = throwE
  catchError = catchE

instance MonadError e m => MonadError e (MaybeT m) where
  throwError e = lift (throwError e)
  catchError m handler = MaybeT (catchError (runMaybeT m) (\e -> runMaybeT (handler e)))

instance MonadError e m => MonadError e (Reader.ReaderT r m) where
  throwError e = lift (throwError e)
  catchError m handler = Reader.ReaderT (\r -> catchError (Reader.runReaderT m r) (\e -> Reader.runReaderT (handler e) r))

instance MonadError e m => MonadError e (StateKIND.StateT s m) where
  throwError e = lift (throwError e)
  catchError m handler = StateKIND.StateT (\s -> catchError (StateKIND.runStateT m s) (\e -> StateKIND.runStateT (handler e) s))

instance (Monoid w, MonadError e m) => MonadError e (WriterKIND.WriterT w m) where
  throwError e = lift (throwError e)
  catchError m handler = WriterKIND.WriterT (catchError (WriterKIND.runWriterT m) (\e -> WriterKIND.runWriterT (handler e)))

instance (Monoid w, MonadError e m) => MonadError e (RWSKIND.RWST r w s m) where
  throwError e = lift (throwError e)
  catchError m handler = RWSKIND.RWST (\r s -> catchError (RWSKIND.runRWST m r s) (\e -> RWSKIND.runRWST (handler e) r s))
