-- Every property here is false, or crashes.
module Mistakes where

import Data.Char (toUpper)
import Data.List (nub, sort)
import Test.QuickCheck

data Account = Account {owner :: String, balance :: Integer} deriving (Eq, Show)

data Rose = Rose Int [Rose] deriving (Eq, Show)

height :: Rose -> Int
height (Rose _ children) = 1 + foldr (max . height) 0 children

prop_shallow tree = height tree < 3

prop_solvent account = not (null (owner account)) ==> balance account >= 0

prop_shout text = map toUpper text === text

prop_distinct :: [Int] -> Property
prop_distinct xs = sort (nub xs) === sort xs

prop_successor :: Int -> Bool
prop_successor n = n + 1 > n

prop_rounding :: Integer -> Integer -> Property
prop_rounding a b = b /= 0 ==> a `div` b === a `quot` b

prop_mean :: [Integer] -> Bool
prop_mean xs = sum xs `div` fromIntegral (length xs) <= sum (map abs xs)

prop_filter_map :: (Int -> Bool) -> (Int -> Int) -> [Int] -> Bool
prop_filter_map p f xs = filter p (map f xs) == map f (filter p xs)

prop_commutes :: (Integer -> Integer -> Integer) -> Integer -> Integer -> Bool
prop_commutes f a b = f a b == f b a

prop_either :: Either (Maybe Int) (Bool, Char) -> Bool
prop_either = either (maybe True (>= 0)) fst
