-- Compiles assignments and short-circuit conditionals to a stack machine with forward jumps.
module Branches where

import Data.List (genericLength)
import Data.Maybe (fromMaybe)
import Test.QuickCheck (Property, (==>))

type Memory = [(Char, Integer)]

data Arith = Num Integer | Get Char | Minus Arith Arith
  deriving (Eq, Show)

data Test = Below Arith Arith | Not Test | Both Test Test
  deriving (Eq, Show)

data Stmt = Pass | Set Char Arith | Then Stmt Stmt | Cond Test Stmt Stmt
  deriving (Eq, Show)

-- Jumps say how many of the following instructions to pass over.
data Op = Const Integer | Load Char | Store Char | Sub | Jump Integer | JumpLess Bool Integer
  deriving (Eq, Show)

fetch :: Char -> Memory -> Integer
fetch x = fromMaybe 0 . lookup x

arith :: Memory -> Arith -> Integer
arith _ (Num n) = n
arith m (Get x) = fetch x m
arith m (Minus a b) = arith m a - arith m b

holds :: Memory -> Test -> Bool
holds m (Below a b) = arith m a < arith m b
holds m (Not t) = not (holds m t)
holds m (Both s t) = holds m s && holds m t

perform :: Stmt -> Memory -> Memory
perform Pass m = m
perform (Set x a) m = (x, arith m a) : m
perform (Then s t) m = perform t (perform s m)
perform (Cond c s t) m = perform (if holds m c then s else t) m

operand :: Arith -> [Op]
operand (Num n) = [Const n]
operand (Get x) = [Load x]
operand (Minus a b) = operand a ++ operand b ++ [Sub]

-- Code that jumps over n further instructions when the test comes out as wanted.
branch :: Bool -> Integer -> Test -> [Op]
branch wanted n (Below a b) = operand a ++ operand b ++ [JumpLess wanted n]
branch wanted n (Not t) = branch (not wanted) n t
branch wanted n (Both s t) = branch False (genericLength second + if wanted then 0 else n) s ++ second
  where
    second = branch wanted n t

compile :: Stmt -> [Op]
compile Pass = []
compile (Set x a) = operand a ++ [Store x]
compile (Then s t) = compile s ++ compile t
compile (Cond c s t) = branch False (genericLength yes + 1) c ++ yes ++ Jump (genericLength no) : no
  where
    yes = compile s
    no = compile t

run :: [Op] -> [Integer] -> Memory -> Maybe ([Integer], Memory)
run = go 0
  where
    go :: Integer -> [Op] -> [Integer] -> Memory -> Maybe ([Integer], Memory)
    go skip [] stack m = if skip > 0 then Nothing else Just (stack, m)
    go skip (_ : ops) stack m | skip > 0 = go (skip - 1) ops stack m
    go _ (op : ops) stack m = case (op, stack) of
      (Const n, _) -> go 0 ops (n : stack) m
      (Load x, _) -> go 0 ops (fetch x m : stack) m
      (Store x, v : vs) -> go 0 ops vs ((x, v) : m)
      (Sub, b : a : vs) -> go 0 ops (a - b : vs) m
      (Jump n, _) -> go n ops stack m
      (JumpLess wanted n, b : a : vs) -> go (if (a < b) == wanted then n else 0) ops vs m
      _ -> Nothing

jumpsInside :: [Op] -> Bool
jumpsInside [] = True
jumpsInside (op : ops) = 0 <= reach op && reach op <= genericLength ops && jumpsInside ops
  where
    reach (Jump n) = n
    reach (JumpLess _ n) = n
    reach _ = 0

assigned :: Stmt -> [Char]
assigned Pass = []
assigned (Set x _) = [x]
assigned (Then s t) = assigned s ++ assigned t
assigned (Cond _ s t) = assigned s ++ assigned t

prop_operand_value :: Arith -> Memory -> Bool
prop_operand_value a m = run (operand a) [] m == Just ([arith m a], m)

prop_compile_correct :: Stmt -> Memory -> Bool
prop_compile_correct s m = run (compile s) [] m == Just ([], perform s m)

prop_no_wild_jumps :: Stmt -> Bool
prop_no_wild_jumps = jumpsInside . compile

prop_others_untouched :: Char -> Stmt -> Memory -> Property
prop_others_untouched x s m = x `notElem` assigned s ==> fetch x (perform s m) == fetch x m
