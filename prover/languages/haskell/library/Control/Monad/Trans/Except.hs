module Control.Monad.Trans.Except
  ( Except, ExceptT (..), except, runExcept, mapExcept, withExcept, runExceptT, mapExceptT, withExceptT, throwE, catchE
  , handleE, tryE, finallyE
    -- Without a meaning:
  , liftCallCC, liftListen, liftPass
  ) where

import Control.Applicative (Alternative (..))
import Control.Monad (MonadPlus (..), liftM)
import Control.Monad.Trans.Class
import Data.Functor.Classes
import Data.Functor.Identity

newtype ExceptT e m a = ExceptT (m (Either e a))
type Except e = ExceptT e Identity

instance (Eq e, Eq1 m, Eq a) => Eq (ExceptT e m a) where
  ExceptT m == ExceptT n = eq1 m n

instance (Show e, Show1 m, Show a) => Show (ExceptT e m a) where
  showsPrec precedence (ExceptT m) = showsUnaryWith showsPrec1 "ExceptT" precedence m

instance Functor m => Functor (ExceptT e m) where
  fmap f (ExceptT m) = ExceptT (fmap (fmap f) m)

instance Monad m => Applicative (ExceptT e m) where
  pure x = ExceptT (return (Right x))
  m <*> n = m >>= \f -> n >>= \x -> pure (f x)
  m *> n = m >>= \_ -> n

instance Monad m => Monad (ExceptT e m) where
  ExceptT m >>= f = ExceptT (m >>= \result -> case result of { Left e -> return (Left e); Right x -> runExceptT (f x) })

instance MonadFail m => MonadFail (ExceptT e m) where
  fail message = ExceptT (fail message)

instance (Monad m, Monoid e) => Alternative (ExceptT e m) where
  empty = throwE mempty
  m <|> ExceptT n = catchE m (\e -> ExceptT (liftM (either (Left . mappend e) Right) n))

instance (Monad m, Monoid e) => MonadPlus (ExceptT e m)

instance MonadTrans (ExceptT e) where
  lift m = ExceptT (liftM Right m)

runExceptT :: ExceptT e m a -> m (Either e a)
runExceptT (ExceptT m) = m

except :: Monad m => Either e a -> ExceptT e m a
except result = ExceptT (return result)

runExcept :: Except e a -> Either e a
runExcept (ExceptT m) = runIdentity m

mapExcept :: (Either e a -> Either d b) -> Except e a -> Except d b
mapExcept f m = ExceptT (Identity (f (runExcept m)))

withExcept :: (e -> d) -> Except e a -> Except d a
withExcept = withExceptT

mapExceptT :: (m (Either e a) -> n (Either d b)) -> ExceptT e m a -> ExceptT d n b
mapExceptT f (ExceptT m) = ExceptT (f m)

withExceptT :: Functor m => (e -> d) -> ExceptT e m a -> ExceptT d m a
withExceptT f (ExceptT m) = ExceptT (fmap (either (Left . f) Right) m)

throwE :: Monad m => e -> ExceptT e m a
throwE e = ExceptT (return (Left e))

catchE :: Monad m => ExceptT e m a -> (e -> ExceptT d m a) -> ExceptT d m a
catchE (ExceptT m) handler =
  ExceptT (m >>= \result -> case result of { Left e -> runExceptT (handler e); Right x -> return (Right x) })

handleE :: Monad m => (e -> ExceptT d m a) -> ExceptT e m a -> ExceptT d m a
handleE handler m = catchE m handler

tryE :: Monad m => ExceptT e m a -> ExceptT e m (Either e a)
tryE m = catchE (liftM Right m) (return . Left)

finallyE :: Monad m => ExceptT e m a -> ExceptT e m () -> ExceptT e m a
finallyE m closer = tryE m >>= \result -> closer >> either throwE return result
