-- A bag kept as a stack of sorted runs, each more than twice as long as the one above it.
module SortedRuns where

import Data.List (sort)
import Test.QuickCheck

data Run = Run {size :: Int, values :: [Int]}
  deriving (Eq, Show)

newtype Bag = Bag {runs :: [Run]}
  deriving (Eq, Show)

merge :: [Int] -> [Int] -> [Int]
merge [] ys = ys
merge xs [] = xs
merge (x : xs) (y : ys)
  | x <= y = x : merge xs (y : ys)
  | otherwise = y : merge (x : xs) ys

settle :: Run -> [Run] -> [Run]
settle new (top : rest)
  | size top <= 2 * size new = settle (Run (size new + size top) (merge (values new) (values top))) rest
settle new stack = new : stack

add :: Int -> Bag -> Bag
add x = Bag . settle (Run 1 [x]) . runs

fromList :: [Int] -> Bag
fromList = foldr add (Bag [])

toList :: Bag -> [Int]
toList = foldr (merge . values) [] . runs

count :: Bag -> Int
count = sum . map size . runs

member :: Int -> Bag -> Bool
member x = any (found . dropWhile (< x) . values) . runs
  where
    found (y : _) = y == x
    found [] = False

valid :: Bag -> Bool
valid (Bag rs) = all good rs && and (zipWith (\a b -> 2 * size a < size b) rs (drop 1 rs))
  where
    good (Run n xs) = n > 0 && n == length xs && and (zipWith (<=) xs (drop 1 xs))

instance Arbitrary Run where
  arbitrary = Run <$> arbitrary <*> arbitrary

instance Arbitrary Bag where
  arbitrary = frequency [(4, fromList <$> arbitrary), (1, Bag <$> arbitrary)]

prop_add_valid :: Int -> Bag -> Property
prop_add_valid x b = valid b ==> valid (add x b)

prop_count :: [Int] -> Bool
prop_count xs = count (fromList xs) == length xs

prop_member_add :: Int -> Int -> Bag -> Property
prop_member_add x y b = valid b ==> member y (add x b) == (x == y || member y b)

prop_sorts :: [Int] -> Bool
prop_sorts xs = toList (fromList xs) == sort xs
