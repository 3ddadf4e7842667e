
-- A type of integers as indices. It is copied for each, with its name for NUMBER.

instance Ix NUMBER where
  range (low, high) = [low .. high]
  index (low, high) i
    | low <= i && i <= high = fromInteger (toInteger i - toInteger low)
    | otherwise = error "index out of range"
  inRange (low, high) i = low <= i && i <= high
