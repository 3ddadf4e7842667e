-- Two passes over straight-line three-address code: dead-store removal and copy propagation.
module Liveness where

import Data.List (union)
import Data.Maybe (fromMaybe)
import Test.QuickCheck (Property, (==>))

type Reg = Integer

type Registers = [(Reg, Integer)]

data Atom = Imm Integer | Reg Reg
  deriving (Eq, Show)

data Instr = Move Reg Atom | Add Reg Atom Atom | MoveIf Atom Reg Atom | Emit Atom
  deriving (Eq, Show)

valueOf :: Registers -> Atom -> Integer
valueOf _ (Imm n) = n
valueOf regs (Reg r) = fromMaybe 0 (lookup r regs)

output :: Registers -> [Instr] -> [Integer]
output _ [] = []
output regs (instr : rest) = case instr of
  Move r a -> set r (val a)
  Add r a b -> set r (val a + val b)
  MoveIf c r a
    | val c /= 0 -> set r (val a)
    | otherwise -> output regs rest
  Emit a -> val a : output regs rest
  where
    val = valueOf regs
    set r v = output ((r, v) : regs) rest

target :: Instr -> Maybe Reg
target (Move r _) = Just r
target (Add r _ _) = Just r
target (MoveIf _ r _) = Just r
target (Emit _) = Nothing

-- A conditional move may leave the old value in place, so it also reads its target.
sources :: Instr -> [Reg]
sources instr = [r | Reg r <- atoms instr]
  where
    atoms (Move _ a) = [a]
    atoms (Add _ a b) = [a, b]
    atoms (MoveIf c r a) = [c, Reg r, a]
    atoms (Emit a) = [a]

liveBefore :: Instr -> [Reg] -> [Reg]
liveBefore instr live = sources instr `union` filter ((/= target instr) . Just) live

inputs :: [Instr] -> [Reg]
inputs = foldr liveBefore []

sweep :: [Instr] -> [Instr]
sweep = fst . foldr visit ([], [])
  where
    visit instr (kept, live) = case target instr of
      Just r | r `notElem` live -> (kept, live)
      _ -> (instr : kept, liveBefore instr live)

propagate :: [Instr] -> [Instr]
propagate = go []
  where
    go _ [] = []
    go copies (instr : rest) = case instr of
      Move r a -> Move r (known a) : go ((r, known a) : without r) rest
      Add r a b -> Add r (known a) (known b) : go (without r) rest
      MoveIf c r a -> MoveIf (known c) r (known a) : go (without r) rest
      Emit a -> Emit (known a) : go copies rest
      where
        known a@(Reg r) = fromMaybe a (lookup r copies)
        known a = a
        without r = filter (\(s, a) -> s /= r && a /= Reg r) copies

agreeOn :: [Reg] -> Registers -> Registers -> Bool
agreeOn rs one other = all (\r -> valueOf one (Reg r) == valueOf other (Reg r)) rs

prop_only_inputs_matter :: [Instr] -> Registers -> Registers -> Property
prop_only_inputs_matter code one other = agreeOn (inputs code) one other ==> output one code == output other code

prop_sweep_same_output :: [Instr] -> Registers -> Bool
prop_sweep_same_output code regs = output regs (sweep code) == output regs code

prop_sweep_once_enough :: [Instr] -> Bool
prop_sweep_once_enough code = sweep (sweep code) == sweep code

prop_sweep_no_new_inputs :: [Instr] -> Bool
prop_sweep_no_new_inputs code = all (`elem` inputs code) (inputs (sweep code))

prop_propagate_same_output :: [Instr] -> Registers -> Bool
prop_propagate_same_output code regs = output regs (propagate code) == output regs code
