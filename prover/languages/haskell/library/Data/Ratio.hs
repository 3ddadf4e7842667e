module Data.Ratio
  ( Ratio, Rational, (%), numerator, denominator
    -- Without a meaning:
  , approxRational
  ) where

import Prelude
import Prelude (Ratio ((:%)), (%))

numerator, denominator :: Ratio a -> a
numerator (a :% _) = a
denominator (_ :% b) = b
