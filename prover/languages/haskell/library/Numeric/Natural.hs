-- Its order is a copy of Order.template.hs.
module Numeric.Natural (Natural, minusNaturalMaybe) where

import Prelude
import Prelude (endlessRange, exactly, integerRatio, showsUnsigned, primAdd, primAtMost, primConvert, primDivide, primLess, primModulo, primMultiply, primSubtract)

data Natural deriving (Eq)

-- For numbers that are known not to be negative.
foreign import prim "convert" natural :: Integer -> Natural

instance Show Natural where
  showsPrec precedence n rest = showsUnsigned precedence (toInteger n) rest

instance Enum Natural where
  succ x = primAdd x 1
  pred x = x - 1
  toEnum n = fromIntegral n
  fromEnum = exactly
  enumFromTo x y = if x > y then [] else x : enumFromTo (x + 1) y
  enumFrom !x = x : enumFrom (x + 1)
  enumFromThen x y = if y < x then [x, y .. 0] else map natural (endlessRange (toInteger x))
  enumFromThenTo x y z = map natural [toInteger x, toInteger y .. toInteger z]

-- Before base 4.17, a number beyond 64 bits did not crash.
fromEnumOfWord :: Natural -> Int
fromEnumOfWord n = if toInteger n < 18446744073709551616 then exactly n else fromEnumOfLarge n
foreign import prim "unspecified" fromEnumOfLarge :: Natural -> Int

-- base does not look at the second factor if the first is zero.
timesLazily :: Natural -> Natural -> Natural
timesLazily x y = if x == 0 then 0 else primMultiply x y

minusNaturalMaybe :: Natural -> Natural -> Maybe Natural
minusNaturalMaybe x y = if y <= x then Just (primSubtract x y) else Nothing

instance Num Natural where
  (+) = primAdd
  (*) = primMultiply
  x - y = if y <= x then primSubtract x y else error "arithmetic underflow"
  fromInteger n = if n >= 0 then natural n else error "arithmetic underflow"
  abs x = x
  signum x = if x == 0 then 0 else 1

instance Real Natural where
  toRational x = integerRatio (toInteger x)

instance Integral Natural where
  toInteger = primConvert
  div x y = if y == 0 then error "divide by zero" else primDivide x y
  mod x y = if y == 0 then error "divide by zero" else primModulo x y
  quot = div
  rem = mod
  divMod x y = if y == 0 then error "divide by zero" else seq x (primDivide x y, primModulo x y)
  quotRem = divMod
