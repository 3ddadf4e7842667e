-- Expressions with local definitions, compiled to three-address code over numbered registers.
module ThreeAddress where

import Data.Maybe (fromMaybe, isJust)
import Test.QuickCheck

type Register = Integer

data Op = Add | Sub | Mul
  deriving (Eq, Show)

data Expr = Lit Integer | Var Char | Bin Op Expr Expr | Let Char Expr Expr
  deriving (Eq, Show)

data Instr = Load Register Integer | Copy Register Register | Arith Op Register Register Register
  deriving (Eq, Show)

type Registers = [(Register, Integer)]

apply :: Op -> Integer -> Integer -> Integer
apply Add = (+)
apply Sub = (-)
apply Mul = (*)

eval :: [(Char, Integer)] -> Expr -> Maybe Integer
eval _ (Lit n) = Just n
eval env (Var x) = lookup x env
eval env (Bin op a b) = apply op <$> eval env a <*> eval env b
eval env (Let x a b) = eval env a >>= \v -> eval ((x, v) : env) b

free :: Expr -> [Char]
free (Lit _) = []
free (Var x) = [x]
free (Bin _ a b) = free a ++ free b
free (Let x a b) = free a ++ filter (/= x) (free b)

-- The result goes to the given register; those above it are scratch.
compile :: [(Char, Register)] -> Register -> Expr -> Maybe [Instr]
compile _ r (Lit n) = Just [Load r n]
compile homes r (Var x) = do
  home <- lookup x homes
  pure [Copy r home]
compile homes r (Bin op a b) = do
  left <- compile homes r a
  right <- compile homes (r + 1) b
  pure (left ++ right ++ [Arith op r r (r + 1)])
compile homes r (Let x a b) = do
  bound <- compile homes r a
  body <- compile ((x, r) : homes) (r + 1) b
  pure (bound ++ body ++ [Copy r (r + 1)])

peek :: Register -> Registers -> Integer
peek r = fromMaybe 0 . lookup r

execute :: Registers -> [Instr] -> Registers
execute = foldl perform
  where
    perform regs (Load r n) = (r, n) : regs
    perform regs (Copy r s) = (r, peek s regs) : regs
    perform regs (Arith op r s t) = (r, apply op (peek s regs) (peek t regs)) : regs

instance Arbitrary Expr where
  arbitrary = sized go
    where
      var = frequency [(12, elements "xy"), (1, arbitrary)]
      go 0 = frequency [(3, Lit <$> arbitrary), (1, Var <$> var)]
      go n = let e = go (n `div` 2) in oneof [go 0, Bin <$> elements [Add, Sub, Mul] <*> e <*> e, Let <$> var <*> e <*> e]

prop_compiles_when_closed :: Expr -> Bool
prop_compiles_when_closed e = isJust (compile [] 0 e) == null (free e)

prop_unused_binding :: [(Char, Integer)] -> Char -> Integer -> Expr -> Property
prop_unused_binding env x v e = x `notElem` free e ==> eval ((x, v) : env) e == eval env e

prop_lower_registers_kept :: [(Char, Register)] -> Register -> Register -> Registers -> Expr -> Property
prop_lower_registers_kept homes r s regs e =
  s < r ==> all (\code -> peek s (execute regs code) == peek s regs) (compile homes r e)

prop_compile_correct :: Registers -> Expr -> Bool
prop_compile_correct regs e = fmap (peek 0 . execute regs) (compile [] 0 e) == eval [] e
