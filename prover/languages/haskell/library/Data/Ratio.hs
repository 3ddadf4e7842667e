module Data.Ratio
  ( Ratio, Rational, (%), numerator, denominator
    -- Without a meaning:
  , approxRational
  ) where

import Prelude
import Prelude (Ratio ((:%)), (%), primDivide, primModulo)

numerator, denominator :: Ratio a -> a
numerator (a :% _) = a
denominator (_ :% b) = b

inLowestTerms :: Rational -> Bool
inLowestTerms (a :% b) = b > 0 && commonDivisor (abs a) b == 1

-- The variants for `Integer`. Nothing overflows there, so a denominator is positive and only a division can crash.

commonDivisor :: Integral a => a -> a -> a
commonDivisor x y = if y <= 0 then x else commonDivisor y (primModulo x y)

lowestTerms, fraction :: Integral a => a -> a -> Ratio a
lowestTerms x y = primDivide x (commonDivisor (abs x) y) :% primDivide y (commonDivisor (abs x) y)
fraction x y
  | y == 0 = error "zero denominator"
  | y < 0 = lowestTerms (negate x) (negate y)
  | otherwise = lowestTerms x y

over :: Integral a => Ratio a -> Ratio a -> Ratio a
over (a :% b) (c :% d)
  | c == 0 = error "zero denominator"
  | c < 0 = lowestTerms (negate (a * d)) (negate (b * c))
  | otherwise = lowestTerms (a * d) (b * c)

wholePart :: Integral a => Ratio a -> a
wholePart (a :% b) = if a < 0 then negate (primDivide (negate a) b) else primDivide a b
