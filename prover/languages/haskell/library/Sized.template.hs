-- A type of integers that wrap around. It is copied for each, with its name for SIZED and its bounds for LEAST and MOST.
-- SHOWS is the function that shows it as an Integer.
-- Its instances of Num and Real come from Arithmetic.template.hs.

data SIZED deriving (Eq)

instance Ord SIZED where
  (<) = primLess
  (<=) = primAtMost
  x > y = primLess y x
  x >= y = primAtMost y x

instance Show SIZED where
  showsPrec precedence n rest = SHOWS precedence (toInteger n) rest

instance Bounded SIZED where
  minBound = LEAST
  maxBound = MOST

instance Enum SIZED where
  succ x = if x == maxBound then error "no successor" else x + 1
  pred x = if x == minBound then error "no predecessor" else x - 1
  toEnum = exactly
  fromEnum = exactly
  enumFrom x = [x .. maxBound]
  enumFromThen x y = [x, y .. if x <= y then maxBound else minBound]
  enumFromTo x y = if x < y then x : enumFromTo (x + 1) y else if x == y then [x] else []
  enumFromThenTo x y z = map fromInteger [toInteger x, toInteger y .. toInteger z]

instance Integral SIZED where
  toInteger = primConvert
  div x y = exactly (div (toInteger x) (toInteger y))
  mod x y = fromInteger (mod (toInteger x) (toInteger y))
  quot x y = exactly (quot (toInteger x) (toInteger y))
  rem x y = fromInteger (rem (toInteger x) (toInteger y))
  quotRem x y = if y == 0 then error "divide by zero" else seq x (quot x y, rem x y)
  divMod x y = if y == 0 then error "divide by zero" else seq x (div x y, mod x y)
