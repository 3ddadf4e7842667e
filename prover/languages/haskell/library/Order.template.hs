-- The logic's own order. It is copied for Integer, Int, Natural and Char, with the type's name for ORDERED.

instance Ord ORDERED where
  (<) = primLess
  (<=) = primAtMost
  x > y = primLess y x
  x >= y = primAtMost y x
  compare x y = if x < y then LT else if x == y then EQ else GT
