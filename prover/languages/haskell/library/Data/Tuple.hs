module Data.Tuple
  ( fst, snd, curry, uncurry, swap
    -- Without a meaning:
  , Solo (MkSolo, Solo), getSolo
  ) where

swap :: (a, b) -> (b, a)
swap (x, y) = (y, x)
