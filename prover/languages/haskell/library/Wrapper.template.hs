-- The instances of a newtype that only wraps its parameter. They are copied for each, with its name for WRAPPER.

instance Applicative WRAPPER where
  pure = WRAPPER
  WRAPPER f <*> WRAPPER x = WRAPPER (f x)

instance Monad WRAPPER where
  WRAPPER x >>= f = f x

instance Traversable WRAPPER where
  traverse f (WRAPPER x) = fmap WRAPPER (f x)
