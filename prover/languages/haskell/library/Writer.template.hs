-- It is copied for the lazy and the strict transformer, with the name for KIND. The strict one has no `~`.
module Control.Monad.Trans.Writer.KIND
  ( Writer, WriterT (..), writer, runWriter, execWriter, mapWriter, execWriterT, mapWriterT, tell, listen, listens, pass, censor
    -- Without a meaning:
  , liftCallCC, liftCatch
  ) where

import Control.Applicative (Alternative (..))
import Control.Monad (MonadPlus (..))
import Control.Monad.Trans.Class
import Data.Functor.Classes
import Data.Functor.Identity

newtype WriterT w m a = WriterT { runWriterT :: m (a, w) }
type Writer w = WriterT w Identity

instance (Eq w, Eq1 m, Eq a) => Eq (WriterT w m a) where
  WriterT m == WriterT n = eq1 m n

instance (Show w, Show1 m, Show a) => Show (WriterT w m a) where
  showsPrec precedence (WriterT m) = showsUnaryWith showsPrec1 "WriterT" precedence m

instance Functor m => Functor (WriterT w m) where
  fmap f m = WriterT (fmap (\ ~(x, w) -> (f x, w)) (runWriterT m))

instance (Monoid w, Applicative m) => Applicative (WriterT w m) where
  pure x = WriterT (pure (x, mempty))
  m <*> n = WriterT (liftA2 (\ ~(f, v) ~(x, w) -> (f x, mappend v w)) (runWriterT m) (runWriterT n))

instance (Monoid w, Monad m) => Monad (WriterT w m) where
  m >>= f = WriterT (runWriterT m >>= \ ~(x, v) -> runWriterT (f x) >>= \ ~(y, w) -> return (y, mappend v w))

instance (Monoid w, MonadFail m) => MonadFail (WriterT w m) where
  fail message = WriterT (fail message)

instance (Monoid w, Alternative m) => Alternative (WriterT w m) where
  empty = WriterT empty
  m <|> n = WriterT (runWriterT m <|> runWriterT n)

instance (Monoid w, MonadPlus m) => MonadPlus (WriterT w m) where
  mzero = WriterT mzero
  mplus m n = WriterT (mplus (runWriterT m) (runWriterT n))

instance Monoid w => MonadTrans (WriterT w) where
  lift m = WriterT (m >>= \x -> return (x, mempty))

writer :: Monad m => (a, w) -> WriterT w m a
writer pair = WriterT (return pair)

runWriter :: Writer w a -> (a, w)
runWriter m = runIdentity (runWriterT m)

execWriter :: Writer w a -> w
execWriter m = snd (runWriter m)

mapWriter :: ((a, w) -> (b, v)) -> Writer w a -> Writer v b
mapWriter f m = WriterT (Identity (f (runWriter m)))

execWriterT :: Monad m => WriterT w m a -> m w
execWriterT m = runWriterT m >>= \ ~(_, w) -> return w

mapWriterT :: (m (a, w) -> n (b, v)) -> WriterT w m a -> WriterT v n b
mapWriterT f m = WriterT (f (runWriterT m))

tell :: Monad m => w -> WriterT w m ()
tell w = writer ((), w)

listen :: Monad m => WriterT w m a -> WriterT w m (a, w)
listen m = listens id m

listens :: Monad m => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens f m = WriterT (runWriterT m >>= \ ~(x, w) -> return ((x, f w), w))

pass :: Monad m => WriterT w m (a, w -> w) -> WriterT w m a
pass m = WriterT (runWriterT m >>= \ ~((x, f), w) -> return (x, f w))

censor :: Monad m => (w -> w) -> WriterT w m a -> WriterT w m a
censor f m = WriterT (runWriterT m >>= \ ~(x, w) -> return (x, f w))
