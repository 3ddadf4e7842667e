
-- The bits of a type of integers that wrap around. They are copied for each, with its name for SIZED, its number of bits for
-- WIDTH, its number of values for MODULUS, and a number of its own for TAG.

instance Bits SIZED where
  x .&. y = fromInteger (toInteger x .&. toInteger y)
  x .|. y = fromInteger (toInteger x .|. toInteger y)
  xor x y = fromInteger (xor (toInteger x) (toInteger y))
  complement x = fromInteger (-1) - x
  shift x n
    | n >= 0 = shiftL x n
    | n == minBound = fromInteger (byMachine TAG0 (toInteger x) n)
    | otherwise = shiftR x (negate n)
  shiftL x n
    | n < 0 = error "arithmetic overflow"
    | n >= WIDTH = 0
    | otherwise = x * fromInteger (powerOfTwo n)
  shiftR x n
    | n < 0 = error "arithmetic overflow"
    | n >= WIDTH = if x < 0 then fromInteger (-1) else 0
    | otherwise = fromInteger (primDivide (toInteger x) (powerOfTwo n))
  unsafeShiftL x n = if n < 0 || n >= WIDTH then fromInteger (byMachine TAG1 (toInteger x) n) else shiftL x n
  unsafeShiftR x n = if n < 0 || n >= WIDTH then fromInteger (byMachine TAG2 (toInteger x) n) else shiftR x n
  rotate x n = fromInteger (moved + primDivide moved MODULUS)
    where moved = primModulo (toInteger x) MODULUS * powerOfTwo (primModulo n WIDTH)
  zeroBits = 0
  bit n = if n < 0 then error "arithmetic overflow" else if n >= WIDTH then 0 else fromInteger (powerOfTwo n)
  testBit x n = if n < 0 then error "arithmetic overflow" else n < WIDTH && hasBit (toInteger x) n
  popCount x = ones (primModulo (toInteger x) MODULUS)
  bitSizeMaybe _ = Just WIDTH
  isSigned _ = (minBound :: SIZED) < 0

instance FiniteBits SIZED where
  finiteBitSize _ = WIDTH
  countLeadingZeros x = WIDTH - binaryDigits (primModulo (toInteger x) MODULUS)
  countTrailingZeros x = if x == 0 then WIDTH else trailingZeros (primModulo (toInteger x) MODULUS)
