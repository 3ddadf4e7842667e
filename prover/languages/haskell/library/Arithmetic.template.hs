-- The arithmetic of a type of integers that are exact or wrap around. It is copied for each, with its name for NUMBER.

instance Num NUMBER where
  (+) = primAdd
  (-) = primSubtract
  (*) = primMultiply
  negate = primNegate
  fromInteger = primConvert
  abs x = if x < 0 then negate x else x
  signum x = if x < 0 then -1 else if x == 0 then 0 else 1

instance Real NUMBER where
  toRational x = integerRatio (toInteger x)
