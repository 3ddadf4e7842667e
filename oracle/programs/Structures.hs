{-# LANGUAGE DeriveFoldable, DeriveFunctor #-}
-- Classes, monads, comprehensions, ranges and local recursion.
module Structures where

import Control.Monad
import Data.List

data Day = Mon | Tue | Wed | Thu deriving (Eq, Ord, Show, Enum, Bounded)
data Expr = Lit Integer | Expr :+ Expr | Expr :/ Expr | Neg Expr deriving (Eq, Ord, Show)
data Rose a = Rose a [Rose a] deriving (Show, Functor, Foldable)

infixl 6 :+
infixl 7 :/
infixr 5 -.

newtype Counter a = Counter (Int -> (a, Int))

instance Functor Counter where fmap = liftM
instance Applicative Counter where
  pure x = Counter (\n -> (x, n))
  (<*>) = ap
instance Monad Counter where
  Counter run >>= next = Counter $ \n -> let (x, m) = run n; Counter rest = next x in rest m

class Weighed a where
  weight :: a -> Integer
  weight _ = 1
  heavier :: a -> a -> Bool
  heavier a b = weight a > weight b

instance Weighed Bool
instance Weighed Day where weight = toInteger . fromEnum
instance Weighed a => Weighed [a] where weight = sum . map weight

(-.) :: Integer -> Integer -> Integer
a -. b = a - b

operators :: Integer -> Integer -> Integer -> [Integer]
operators a b c = [a -. b -. c, -a ^ 2, -a `mod` 3, (subtract a . (* b)) c, (`quot` b) a, (a `rem`) c]

days :: Day -> Day -> ([Day], [Day], [Day], Day)
days a b = ([a ..], [a .. b], take 5 [a, pred a ..], maximum [minBound, b])

ranges :: Integer -> Int -> Char -> ([Integer], [Int], String)
ranges a b c = ([a, a + 3 .. 9], [b, b - 2 .. -4], take 3 [c .. 'z'])

triples :: [Maybe Integer] -> Integer -> [(Integer, Integer)]
triples ms n = [(x, y) | Just x <- ms, let top = x + n, y <- [0 .. top], odd (x + y)]

evaluate :: Expr -> Either String Integer
evaluate (Lit n) = pure n
evaluate (Neg e) = negate <$> evaluate e
evaluate (a :+ b) = (+) <$> evaluate a <*> evaluate b
evaluate (a :/ b) = do
  divisor <- evaluate b
  when (divisor == 0) (Left ("zero: " ++ show b))
  fmap (`div` divisor) (evaluate a)

firstTwo :: Maybe [Integer] -> Maybe Integer
firstTwo m = do
  x : y : _ <- m
  guard (x /= y)
  return (x - y)

numbered :: [Char] -> [(Int, Char)]
numbered cs = fst (run 1)
  where
    Counter run = forM cs $ \c -> do
      n <- Counter (\k -> (k, k + 1))
      pure (n, c)

roses :: Rose Integer -> (Rose Bool, Integer, [Integer], Int)
roses rose = (fmap even rose, foldl (-) 0 rose, foldr (:) [] rose, length rose)

weights :: [[Day]] -> [Bool] -> (Integer, Bool)
weights a b = (weight a, heavier b [True])

alternate :: [Integer] -> Integer -> [Integer]
alternate xs step = up xs
  where
    up [] = []
    up (y : ys) = y + step : down ys
    down [] = [step]
    down (y : ys) = y - step : up ys

runs :: String -> [(Char, Int)]
runs = map (\run -> (head run, length run)) . group . sortOn negateOrder
  where negateOrder = negate . fromEnum

wrapping :: Int -> (Int, Integer, Int)
wrapping n = (maxBound + n, toInteger (minBound * n), fromInteger (2 ^ 64 + 5) - n)

defaulted :: Integer -> Bool
defaulted n = let big = 2 ^ 70 in big > 0 && fromInteger n < length (show big)
