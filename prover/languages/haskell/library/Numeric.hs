module Numeric
  ( showSigned, showIntAtBase, showInt, showBin, showHex, showOct
    -- Without a meaning:
  , showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt, showFloat, showHFloat, floatToDigits, readSigned
  , readInt, readBin, readDec, readOct, readHex, readFloat, lexDigits, fromRat
  , Floating
      ( pi, exp, log, sqrt, (**), logBase, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh, log1p
      , expm1, log1pexp, log1mexp
      )
  ) where

import Data.Char (intToDigit)

showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
showSigned positive precedence x
  | x < 0 = showParen (precedence > 6) (showChar '-' . positive (negate x))
  | otherwise = positive x

showIntAtBase :: Integral a => a -> (Int -> Char) -> a -> ShowS
showIntAtBase base digit n rest
  | base <= 1 = error "unsupported base"
  | n < 0 = error "negative number"
  | otherwise = seq lowest (if higher == 0 then lowest : rest else showIntAtBase base digit higher (lowest : rest))
  where
    higher = fst (quotRem n base)
    lowest = digit (fromIntegral (snd (quotRem n base)))

showInt, showBin, showOct, showHex :: Integral a => a -> ShowS
showInt n rest = showIntAtBase 10 intToDigit n rest
showBin n rest = showIntAtBase 2 intToDigit n rest
showOct n rest = showIntAtBase 8 intToDigit n rest
showHex n rest = showIntAtBase 16 intToDigit n rest
