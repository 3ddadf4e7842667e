-- The arithmetic of a newtype that has that of its parameter. It is copied for each, with its name for WRAPPER.

instance Num a => Num (WRAPPER a) where
  WRAPPER x + WRAPPER y = WRAPPER (x + y)
  WRAPPER x - WRAPPER y = WRAPPER (x - y)
  WRAPPER x * WRAPPER y = WRAPPER (x * y)
  negate (WRAPPER x) = WRAPPER (negate x)
  abs (WRAPPER x) = WRAPPER (abs x)
  signum (WRAPPER x) = WRAPPER (signum x)
  fromInteger n = WRAPPER (fromInteger n)
