-- The library's instances, its laziness, and its use of instances that break the laws.
module Instances
  ( allUpper, allLower, allAlpha, allAlphaNum, allNumber, allMark, allPunctuation, allSymbol, allSeparator,
    allPrint, allControl, allSpace, cases, wideSpaces, escapes, shown, ringInt8, edgesInt8, stepsInt8, ringInt64,
    edgesInt64, stepsInt64, ringWord8, edgesWord8, stepsWord8, ringWord, edgesWord, stepsWord, ringNatural,
    stepsNatural, ranges, overflow, spelt, disagreeing, lazyScan, lazyParts, lazyText, lazyTranspose, lazyUnwords,
    lazyFold, strictFold, strictStart, strictKey, strictPair, strictSpan, strictSplit, strictUnzip, strictPartition,
    lazyIntersect, strictMaximum, strictSort
  ) where

import Data.Char
import Data.Foldable
import Data.Int
import Data.List
import Data.Word
import Numeric.Natural

latin1 :: String
latin1 = ['\0' .. '\255']

operation :: Integral a => Int -> a -> a -> a
operation which = [(+), (-), (*), div, mod, quot, rem, \x y -> abs x * signum (negate y)] !! mod which 8

-- Arithmetic that records how it was done.
newtype Spelt = Spelt { spelling :: String }

instance Num Spelt where
  Spelt x + Spelt y = Spelt ("(" ++ x ++ "+" ++ y ++ ")")
  Spelt x * Spelt y = Spelt ("(" ++ x ++ "*" ++ y ++ ")")
  fromInteger = Spelt . show

newtype Pair a = Pair (a, a)

instance Foldable Pair where
  foldMap f (Pair (x, y)) = f x <> f y

data Skewed a = Skewed a a a a a

instance Foldable Skewed where
  foldr f z (Skewed a b _ _ _) = f a (f b z)
  foldMap f (Skewed _ _ c d e) = f c <> f d <> f e

allUpper :: String
allUpper = filter isUpper latin1

allLower :: String
allLower = filter isLower latin1

allAlpha :: String
allAlpha = filter isAlpha latin1

allAlphaNum :: String
allAlphaNum = filter isAlphaNum latin1

allNumber :: String
allNumber = filter isNumber latin1

allMark :: String
allMark = filter isMark latin1

allPunctuation :: String
allPunctuation = filter isPunctuation latin1

allSymbol :: String
allSymbol = filter isSymbol latin1

allSeparator :: String
allSeparator = filter isSeparator latin1

allPrint :: String
allPrint = filter isPrint latin1

allControl :: String
allControl = filter isControl latin1

allSpace :: String
allSpace = filter isSpace latin1

cases :: [String]
cases = [map toUpper latin1, map toLower latin1, map toTitle latin1]

wideSpaces :: String
wideSpaces = filter isSpace ('\x1680' : '\x180E' : '\x3000' : '\xFEFF' : ['\x1FFF' .. '\x2060'])

escapes :: [String]
escapes = [show latin1, show "\SO\&H\1234\&5", concatMap show "'\"\\\DEL\n"]

shown :: Int -> [Maybe Int8] -> (Bool, Either Char (), Integer) -> String
shown precedence xs triple = showsPrec precedence xs (showsPrec precedence precedence (show triple))

ringInt8 :: Int -> Integer -> Integer -> Integer
ringInt8 which x y = toInteger (operation which (fromInteger x :: Int8) (fromInteger y))

edgesInt8 :: Int -> Bool -> Integer -> Integer
edgesInt8 which low y = toInteger (operation which (if low then minBound else maxBound :: Int8) (fromInteger y))

stepsInt8 :: Integer -> Integer
stepsInt8 x = toInteger (toEnum (fromEnum (pred (succ (fromInteger x :: Int8)))) :: Int8)

ringInt64 :: Int -> Integer -> Integer -> Integer
ringInt64 which x y = toInteger (operation which (fromInteger x :: Int64) (fromInteger y))

edgesInt64 :: Int -> Bool -> Integer -> Integer
edgesInt64 which low y = toInteger (operation which (if low then minBound else maxBound :: Int64) (fromInteger y))

stepsInt64 :: Integer -> Integer
stepsInt64 x = toInteger (toEnum (fromEnum (pred (succ (fromInteger x :: Int64)))) :: Int64)

ringWord8 :: Int -> Integer -> Integer -> Integer
ringWord8 which x y = toInteger (operation which (fromInteger x :: Word8) (fromInteger y))

edgesWord8 :: Int -> Bool -> Integer -> Integer
edgesWord8 which low y = toInteger (operation which (if low then minBound else maxBound :: Word8) (fromInteger y))

stepsWord8 :: Integer -> Integer
stepsWord8 x = toInteger (toEnum (fromEnum (pred (succ (fromInteger x :: Word8)))) :: Word8)

ringWord :: Int -> Integer -> Integer -> Integer
ringWord which x y = toInteger (operation which (fromInteger x :: Word) (fromInteger y))

edgesWord :: Int -> Bool -> Integer -> Integer
edgesWord which low y = toInteger (operation which (if low then minBound else maxBound :: Word) (fromInteger y))

stepsWord :: Integer -> Integer
stepsWord x = toInteger (toEnum (fromEnum (pred (succ (fromInteger x :: Word)))) :: Word)

ringNatural :: Int -> Integer -> Integer -> Integer
ringNatural which x y = toInteger (operation which (fromInteger x :: Natural) (fromInteger y))

stepsNatural :: Integer -> Integer
stepsNatural x = toInteger (toEnum (fromEnum (pred (succ (fromInteger x :: Natural)))) :: Natural)

ranges :: [[Word8]]
ranges = [[250 ..], [3, 2 ..], [0, 100 ..], [5 .. 2]]

overflow :: Int8
overflow = div minBound (-1)

spelt :: [Int] -> Int -> [String]
spelt xs n = map spelling [sum terms, product terms, 2 ^ mod n 12, genericLength xs, sum (Pair (1, 2))]
  where terms = map fromIntegral xs

disagreeing :: [[Int]]
disagreeing = [toList p, foldMap pure p, foldl (flip (:)) [] p, foldl' (flip (:)) [] p, foldr' (:) [] p, concatMap pure p]
  ++ [[length p, sum p, product p, maximum p, minimum p, foldr1 (-) p, foldl1 (-) p, maximumBy compare p]]
  ++ [map fromEnum [elem 1 p, any (== 1) p, all (> 2) p, null p], toList (find (> 0) p)]
  where p = Skewed 1 2 3 4 5

lazyScan :: Int
lazyScan = head (scanl (+) 1 undefined) + length (scanr (+) undefined [1, 2 :: Int])

lazyParts :: [Int]
lazyParts = take 1 (intersperse 0 (1 : undefined)) ++ head (inits undefined) ++ take 1 (fst (span odd (1 : undefined)))

lazyText :: String
lazyText = take 1 (head (lines ('a' : undefined))) ++ head (words ('b' : ' ' : undefined))

lazyTranspose :: [Int]
lazyTranspose = take 1 (head (transpose ([1] : undefined)))

lazyUnwords :: String
lazyUnwords = take 1 (unwords ("a" : undefined))

lazyFold :: Int
lazyFold = foldl (\_ x -> x) 0 [undefined, 1]

strictFold :: Int
strictFold = foldl' (\_ x -> x) 0 [undefined, 1]

strictStart :: Int
strictStart = foldl' (\_ x -> x) undefined [1]

strictKey :: [Int]
strictKey = sortOn (\_ -> undefined :: Int) [1]

strictPair :: Int
strictPair = case divMod 1 (0 :: Int) of (_, _) -> 1

strictSpan :: Int
strictSpan = case span odd [undefined :: Int] of (_, _) -> 1

strictSplit :: Int
strictSplit = case splitAt undefined [()] of (_, _) -> 1

strictUnzip :: Int
strictUnzip = length (fst (unzip [undefined :: ((), ())]))

strictPartition :: Int
strictPartition = case partition odd [undefined :: Int] of (_, _) -> 1

lazyIntersect :: [Int]
lazyIntersect = intersect (1 : undefined) []

strictMaximum :: Bool
strictMaximum = maximum [Just True, Just undefined, Nothing] > Nothing

strictSort :: Int
strictSort = length (sort [(1, 1), (0, undefined), (1 :: Int, undefined :: Int)])
