module Control.Arrow
  ( Arrow (..), Kleisli (..), returnA, (^>>), (>>^), (>>>), (<<<), (<<^), (^<<), ArrowZero (..), ArrowPlus (..)
  , ArrowChoice (..), ArrowApply (..)
    -- Without a meaning:
  , ArrowMonad (ArrowMonad), leftApp, ArrowLoop (loop)
  ) where

import Control.Category (Category, (<<<), (>>>))
import qualified Control.Category as Category
import Control.Monad (MonadPlus (..))

infixr 5 <+>
infixr 3 ***, &&&
infixr 2 +++, |||
infixr 1 ^>>, >>^, ^<<, <<^

class Category a => Arrow a where
  arr :: (b -> c) -> a b c
  first :: a b c -> a (b, d) (c, d)
  second :: a b c -> a (d, b) (d, c)
  (***) :: a b c -> a d e -> a (b, d) (c, e)
  (&&&) :: a b c -> a b d -> a b (c, d)
  first f = f *** Category.id
  second g = Category.id *** g
  f *** g = ((first f >>> arr exchanged) >>> first g) >>> arr exchanged
  f &&& g = arr (\x -> (x, x)) >>> f *** g

exchanged :: (a, b) -> (b, a)
exchanged pair = (snd pair, fst pair)

class Arrow a => ArrowZero a where
  zeroArrow :: a b c

class ArrowZero a => ArrowPlus a where
  (<+>) :: a b c -> a b c -> a b c

class Arrow a => ArrowChoice a where
  left :: a b c -> a (Either b d) (Either c d)
  right :: a b c -> a (Either d b) (Either d c)
  (+++) :: a b c -> a d e -> a (Either b d) (Either c e)
  (|||) :: a b d -> a c d -> a (Either b c) d
  left f = f +++ Category.id
  right g = Category.id +++ g
  f +++ g = ((left f >>> arr (either Right Left)) >>> left g) >>> arr (either Right Left)
  f ||| g = f +++ g >>> arr (either id id)

class Arrow a => ArrowApply a where
  app :: a (a b c, b) c

returnA :: Arrow a => a b b
returnA = Category.id

(^>>) :: Arrow a => (b -> c) -> a c d -> a b d
f ^>> g = arr f >>> g

(>>^) :: Arrow a => a b c -> (c -> d) -> a b d
f >>^ g = f >>> arr g

(<<^) :: Arrow a => a c d -> (b -> c) -> a b d
g <<^ f = g <<< arr f

(^<<) :: Arrow a => (c -> d) -> a b c -> a b d
g ^<< f = arr g <<< f

instance Arrow (->) where
  arr f = f
  first f pair = (f (fst pair), snd pair)
  second g pair = (fst pair, g (snd pair))
  (f *** g) pair = (f (fst pair), g (snd pair))
  (f &&& g) x = (f x, g x)

instance ArrowChoice (->) where
  (f +++ g) choice = either (Left . f) (Right . g) choice
  (|||) = either

instance ArrowApply (->) where
  app (f, x) = f x

newtype Kleisli m a b = Kleisli { runKleisli :: a -> m b }

instance Functor m => Functor (Kleisli m a) where
  fmap f (Kleisli g) = Kleisli (\x -> fmap f (g x))

instance Monad m => Category (Kleisli m) where
  id = Kleisli return
  Kleisli f . Kleisli g = Kleisli (\x -> g x >>= f)

instance Monad m => Arrow (Kleisli m) where
  arr f = Kleisli (return . f)
  first (Kleisli f) = Kleisli (\pair -> f (fst pair) >>= \y -> return (y, snd pair))
  second (Kleisli g) = Kleisli (\pair -> g (snd pair) >>= \y -> return (fst pair, y))

instance MonadPlus m => ArrowZero (Kleisli m) where
  zeroArrow = Kleisli (\_ -> mzero)

instance MonadPlus m => ArrowPlus (Kleisli m) where
  Kleisli f <+> Kleisli g = Kleisli (\x -> mplus (f x) (g x))

instance Monad m => ArrowChoice (Kleisli m) where
  left f = f +++ arr id
  right g = arr id +++ g
  f +++ g = (f >>> arr Left) ||| (g >>> arr Right)
  Kleisli f ||| Kleisli g = Kleisli (either f g)

instance Monad m => ArrowApply (Kleisli m) where
  app = Kleisli (\(Kleisli f, x) -> f x)
