-- The division of Integer and of Int. It is copied for each, with its name for NUMBER. The lines that mention
-- the least number are left out for Integer, which has none.

instance Integral NUMBER where
  toInteger = primConvert
  div x y
    | y > 0 = primDivide x y
    | y == 0 = error "divide by zero"
    | x == minBound && y == -1 = error "arithmetic overflow"
    | primModulo x y == 0 = primDivide x y
    | otherwise = primDivide x y - 1
  mod x y
    | y > 0 = primModulo x y
    | y == 0 = error "divide by zero"
    | primModulo x y == 0 = 0
    | otherwise = primModulo x y + y
  quot x y
    | y == 0 = error "divide by zero"
    | x == minBound && y == -1 = error "arithmetic overflow"
    | x >= 0 || primModulo x y == 0 = primDivide x y
    | y > 0 = primDivide x y + 1
    | otherwise = primDivide x y - 1
  rem x y
    | y == 0 = error "divide by zero"
    | x >= 0 || primModulo x y == 0 = primModulo x y
    | y > 0 = primModulo x y - y
    | otherwise = primModulo x y + y
  quotRem x y = if y == 0 then error "divide by zero" else seq x (quot x y, rem x y)
  divMod x y = if y == 0 then error "divide by zero" else seq x (div x y, mod x y)
