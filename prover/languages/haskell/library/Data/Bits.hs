-- The operations are defined on `Integer`, by halving. The instances for the sized types are copies of Bits.template.hs.
module Data.Bits
  ( Bits (..), FiniteBits (..), bitDefault, testBitDefault, toIntegralSized, oneBits, (.^.), (.>>.), (.<<.), (!>>.), (!<<.)
    -- Without a meaning:
  , popCountDefault, And (And, getAnd), Ior (Ior, getIor), Xor (Xor, getXor), Iff (Iff, getIff)
  ) where

import Data.Int
import Data.Word
import Prelude
import Prelude (primDivide, primModulo)

infixl 8 `shift`, `rotate`, `shiftL`, `shiftR`, `rotateL`, `rotateR`, `unsafeShiftL`, `unsafeShiftR`, .>>., .<<., !>>., !<<.
infixl 7 .&.
infixl 6 `xor`, .^.
infixl 5 .|.

class Eq a => Bits a where
  (.&.), (.|.), xor :: a -> a -> a
  complement :: a -> a
  shift, shiftL, shiftR, unsafeShiftL, unsafeShiftR, rotate, rotateL, rotateR :: a -> Int -> a
  setBit, clearBit, complementBit :: a -> Int -> a
  zeroBits :: a
  bit :: Int -> a
  testBit :: a -> Int -> Bool
  bitSizeMaybe :: a -> Maybe Int
  bitSize, popCount :: a -> Int
  isSigned :: a -> Bool
  shift x n = if n < 0 then shiftR x (negate n) else if n > 0 then shiftL x n else x
  shiftL x n = shift x n
  shiftR x n = shift x (negate n)
  unsafeShiftL x n = shiftL x n
  unsafeShiftR x n = shiftR x n
  rotate x n = if n < 0 then rotateR x (negate n) else if n > 0 then rotateL x n else x
  rotateL x n = rotate x n
  rotateR x n = rotate x (negate n)
  zeroBits = clearBit (bit 0) 0
  setBit x n = x .|. bit n
  clearBit x n = x .&. complement (bit n)
  complementBit x n = xor x (bit n)
  bitSize x = case bitSizeMaybe x of Just width -> width

class Bits b => FiniteBits b where
  finiteBitSize, countLeadingZeros, countTrailingZeros :: b -> Int
  countLeadingZeros x = finiteBitSize x - 1 - highest (finiteBitSize x - 1)
    where highest n = if n < 0 || testBit x n then n else highest (n - 1)
  countTrailingZeros x = lowest 0
    where lowest n = if n >= finiteBitSize x || testBit x n then n else lowest (n + 1)

bitDefault :: (Bits a, Num a) => Int -> a
bitDefault n = shiftL 1 n

testBitDefault :: (Bits a, Num a) => a -> Int -> Bool
testBitDefault x n = x .&. bit n /= 0

oneBits :: FiniteBits a => a
oneBits = complement zeroBits

(.^.) :: Bits a => a -> a -> a
(.^.) = xor

(.>>.), (.<<.), (!>>.), (!<<.) :: Bits a => a -> Int -> a
(.>>.) = shiftR
(.<<.) = shiftL
(!>>.) = unsafeShiftR
(!<<.) = unsafeShiftL

toIntegralSized :: (Integral a, Integral b, Bits a, Bits b) => a -> Maybe b
toIntegralSized x = if alwaysFits || toInteger converted == toInteger x then Just converted else Nothing
  where
    converted = fromIntegral x
    alwaysFits = case (bitSizeMaybe x, bitSizeMaybe converted) of
      (_, Nothing) -> isSigned converted
      (Just m, Just n) -> if isSigned x == isSigned converted then m <= n else isSigned converted && m < n
      _ -> False

-- What the processor or the memory decides. A proof has to show that it is not reached, and no counterexample depends on it.
-- The first argument tells the operations apart.
byMachine :: Int -> Integer -> Int -> Integer
byMachine _ _ _ = error "the position is out of range"
foreign import prim "unspecified" byUnknownMachine :: Int -> Integer -> Int -> Integer

-- A negative number has ones without end to the left, so halving comes to rest at 0 or at -1. The case of equal
-- numbers is there for proofs, whose induction follows two different variables.
instance Bits Integer where
  x .&. y
    | x == 0 || y == 0 = 0
    | x == -1 = y
    | y == -1 || x == y = x
    | otherwise = 2 * (primDivide x 2 .&. primDivide y 2) + if primModulo x 2 == 0 then 0 else primModulo y 2
  x .|. y
    | x == -1 || y == -1 = -1
    | x == 0 = y
    | y == 0 || x == y = x
    | otherwise = 2 * (primDivide x 2 .|. primDivide y 2) + if primModulo x 2 == 0 then primModulo y 2 else 1
  xor x y
    | x == y = 0
    | x == 0 = y
    | y == 0 = x
    | x == -1 = -1 - y
    | y == -1 = -1 - x
    | otherwise = 2 * xor (primDivide x 2) (primDivide y 2) + if primModulo x 2 == primModulo y 2 then 0 else 1
  complement x = -1 - x
  shift x n = if n >= 0 then x * powerOfTwo n else if n == minBound then byMachine 0 x n else shiftR x (negate n)
  shiftL x n = if n < 0 then byMachine 1 x n else x * powerOfTwo n
  shiftR x n = if n < 0 then byMachine 2 x n else primDivide x (powerOfTwo n)
  rotate x n = shift x n
  zeroBits = 0
  bit n = if n < 0 then byMachine 3 0 n else powerOfTwo n
  testBit x n = if n < 0 then byMachine 4 x n == 1 else hasBit x n
  popCount x = if x < 0 then negate (ones (negate x)) else ones x
  bitSizeMaybe _ = Nothing
  isSigned _ = True

powerOfTwo :: Int -> Integer
powerOfTwo n = if n <= 0 then 1 else 2 * powerOfTwo (n - 1)

hasBit :: Integer -> Int -> Bool
hasBit x n = if n <= 0 then primModulo x 2 == 1 else hasBit (primDivide x 2) (n - 1)

-- Of a number that is not negative.
ones, binaryDigits, trailingZeros :: Integer -> Int
ones x = if x <= 0 then 0 else if primModulo x 2 == 0 then ones (primDivide x 2) else 1 + ones (primDivide x 2)
binaryDigits x = if x <= 0 then 0 else 1 + binaryDigits (primDivide x 2)
trailingZeros x = if x <= 0 || primModulo x 2 == 1 then 0 else 1 + trailingZeros (primDivide x 2)

instance Bits Bool where
  (.&.) = (&&)
  (.|.) = (||)
  xor = (/=)
  complement = not
  shift x n = n == 0 && x
  rotate x _ = x
  bit n = n == 0
  testBit x n = n == 0 && x
  bitSizeMaybe _ = Just 1
  isSigned _ = False
  popCount x = if x then 1 else 0

instance FiniteBits Bool where
  finiteBitSize _ = 1
  countLeadingZeros x = if x then 0 else 1
  countTrailingZeros x = if x then 0 else 1
