-- The class has no instances. `translate/coercions.ts` writes `coerce` for each pair of types.
module Data.Coerce (Coercible, coerce) where

class Coercible a b where
  coerce :: a -> b
