{-# LANGUAGE Haskell2010, NoCPP, NoStrict, NoOverloadedStrings #-}
-- Runs generated properties. The pragma undoes what a generated package may switch on for all its modules.
module Outcomes (Lawless, observe, outcomes, typed) where

import Control.Exception
import Data.Word (Word8)

-- Prints a value, or an exclamation mark if it crashes.
observe :: Show a => a -> IO ()
observe value = (evaluate (length text) >> putStrLn text) `catch` \(SomeException _) -> putStrLn "!"
  where text = show value

-- Prints a letter for each input: the claim holds, is false, or crashes.
outcomes :: Claim claim => claim -> IO ()
outcomes claim = mapM outcome (results claim) >>= putStrLn
  where
    outcome result = evaluate (if result then 'h' else 'f') `catches`
      [Handler (\problem@(TypeError _) -> throwIO problem), Handler (\(SomeException _) -> pure 'c')]

-- Prints a letter of its own if the action has a deferred type error.
typed :: IO () -> IO ()
typed action = action `catch` \(TypeError _) -> putStrLn "t"

class Claim claim where results :: claim -> [Bool]
instance Claim Bool where results = pure
instance (Input a, Claim rest) => Claim (a -> rest) where results claim = concatMap (results . claim) inputs

class Input a where inputs :: [a]
instance Input Bool where inputs = [False, True]
instance Input Integer where inputs = [0, 1, -1, 2, 3, 7, 200, -130]
instance Input Word8 where inputs = [0, 1, 255, 128]
instance Input Double where inputs = [0 / 0, 1, 1e17, 0.1]
instance Input Lawless where inputs = map Lawless [0, 1, 2, 5]
instance Input a => Input [a] where
  inputs = [[], [x], [y], [x, y], [y, y], [z, x], [x, y, z], [z, y, x]]
    where x : y : z : _ = cycle inputs
-- A function chooses its result by the text of its argument.
instance (Show a, Input b) => Input (a -> b) where
  inputs = [\x -> cycle inputs !! (sum (map fromEnum (show x)) `div` step `mod` 8) | step <- [1, 2, 1000]]

-- No two of its methods agree, and none is symmetric.
newtype Lawless = Lawless Integer deriving Show
instance Eq Lawless where
  Lawless x == Lawless y = x < y
  Lawless x /= Lawless y = odd (x + 2 * y)
instance Ord Lawless where
  compare (Lawless x) (Lawless y) = compare (x + 1) y
  Lawless x < Lawless y = x == y
  Lawless x <= Lawless y = x > y
  max (Lawless x) (Lawless y) = Lawless (2 * x + y)
  min (Lawless x) (Lawless y) = Lawless (x - y)
instance Num Lawless where
  Lawless x + Lawless y = Lawless (2 * x + y + 1)
  Lawless x - Lawless y = Lawless (x + 3 * y)
  Lawless x * Lawless y = Lawless (x - y + 1)
  negate = id
  abs = id
  signum = id
  fromInteger = Lawless
instance Semigroup Lawless where (<>) = (+)
instance Monoid Lawless where
  mempty = Lawless 1
  mappend = (-)
