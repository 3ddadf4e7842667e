-- A bytecode verifier for a concatenative language, and a peephole optimiser.
module Verifier where

import Control.Monad (foldM, guard)
import Data.Maybe (isJust)
import Test.QuickCheck

data Kind = Number | Flag
  deriving (Eq, Show)

data Cell = N Integer | F Bool
  deriving (Eq, Show)

data Code = Push Cell | Dup | Drop | Swap | Plus | IsZero | Invert | Branch [Code] [Code]
  deriving (Eq, Show)

kind :: Cell -> Kind
kind (N _) = Number
kind (F _) = Flag

verify :: [Kind] -> [Code] -> Maybe [Kind]
verify = foldM effect
  where
    effect ks (Push c) = Just (kind c : ks)
    effect (k : ks) Dup = Just (k : k : ks)
    effect (_ : ks) Drop = Just ks
    effect (j : k : ks) Swap = Just (k : j : ks)
    effect (Number : Number : ks) Plus = Just (Number : ks)
    effect (Number : ks) IsZero = Just (Flag : ks)
    effect (Flag : ks) Invert = Just (Flag : ks)
    effect (Flag : ks) (Branch yes no) = do
      after <- verify ks yes
      other <- verify ks no
      guard (after == other)
      pure after
    effect _ _ = Nothing

run :: [Cell] -> [Code] -> Maybe [Cell]
run = foldM perform
  where
    perform cs (Push c) = Just (c : cs)
    perform (c : cs) Dup = Just (c : c : cs)
    perform (_ : cs) Drop = Just cs
    perform (b : c : cs) Swap = Just (c : b : cs)
    perform (N m : N n : cs) Plus = Just (N (n + m) : cs)
    perform (N n : cs) IsZero = Just (F (n == 0) : cs)
    perform (F b : cs) Invert = Just (F (not b) : cs)
    perform (F b : cs) (Branch yes no) = if b then run cs yes else run cs no
    perform _ _ = Nothing

peephole :: [Code] -> [Code]
peephole = foldr (fuse . inside) []
  where
    inside (Branch yes no) = Branch (peephole yes) (peephole no)
    inside op = op
    fuse (Push _) (Drop : rest) = rest
    fuse Dup (Drop : rest) = rest
    fuse Swap (Swap : rest) = rest
    fuse Swap (Plus : rest) = Plus : rest
    fuse Invert (Branch yes no : rest) = Branch no yes : rest
    fuse (Push (F b)) (Branch yes no : rest) = (if b then yes else no) ++ rest
    fuse op rest = op : rest

instance Arbitrary Kind where
  arbitrary = elements [Number, Flag]

instance Arbitrary Cell where
  arbitrary = oneof [N <$> arbitrary, F <$> arbitrary]

instance Arbitrary Code where
  arbitrary = frequency [(3, Push <$> arbitrary), (7, elements [Dup, Drop, Swap, Plus, IsZero, Invert]), (1, scale (`div` 4) (Branch <$> arbitrary <*> arbitrary))]

prop_sound :: [Cell] -> [Code] -> Property
prop_sound stack code = isJust verdict ==> fmap (map kind) (run stack code) == verdict
  where
    verdict = verify (map kind stack) code

prop_deeper_stack :: [Kind] -> [Kind] -> [Code] -> Property
prop_deeper_stack ks below code = isJust (verify ks code) ==> verify (ks ++ below) code == fmap (++ below) (verify ks code)

prop_peephole_verifies :: [Kind] -> [Code] -> Property
prop_peephole_verifies ks code = isJust (verify ks code) ==> verify ks (peephole code) == verify ks code

prop_peephole_same_result :: [Cell] -> [Code] -> Property
prop_peephole_same_result stack code = isJust (run stack code) ==> run stack (peephole code) == run stack code
