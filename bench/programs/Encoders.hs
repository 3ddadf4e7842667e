-- Binary numbers and other encodings.
module Encoders where

import Data.List
import Test.QuickCheck

toBits :: Integer -> [Bool]
toBits n = if n <= 0 then [] else odd n : toBits (n `div` 2)

fromBits :: [Bool] -> Integer
fromBits [] = 0
fromBits (b:bs) = (if b then 1 else 0) + 2 * fromBits bs

prop_bits n = n >= 0 ==> fromBits (toBits n) == n

addB c [] [] = [True | c]
addB c [] ys = addB c [False] ys
addB c xs [] = addB c xs [False]
addB c (x:xs) (y:ys) = ((x /= y) /= c) : addB (x && y || c && (x || y)) xs ys

inc [] = [True]
inc (b:bs) = if b then False : inc bs else True : bs

plusB [] ys = ys
plusB xs [] = xs
plusB (x:xs) (y:ys) = (x /= y) : (if x && y then inc else id) (plusB xs ys)

timesB [] _ = []
timesB (x:xs) ys = plusB (if x then ys else []) (False : timesB xs ys)

prop_plusB a b = fromBits (plusB a b) == fromBits a + fromBits b
prop_timesB a b = fromBits (timesB a b) == fromBits a * fromBits b

data Tr = Lf | Nd Tr Tr deriving Eq

ser Lf = [False]
ser (Nd a b) = True : ser a ++ ser b

prop_ser_inj a b = ser a == ser b ==> a == b

delta p [] = []
delta p (x:xs) = (x - p) : delta x xs

prop_delta xs = scanl1 (+) (delta 0 xs) == (xs :: [Integer])
prop_group xs = concat (group xs) == (xs :: [Int])
