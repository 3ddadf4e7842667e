-- Evaluators, simplifiers and normal forms.
module Interpreters where

import Data.List
import Test.QuickCheck

data Ex = Num Integer | Var Bool | Add Ex Ex | Mul Ex Ex | Neg Ex

eval _ (Num n) = n
eval e (Var v) = e v
eval e (Add a b) = eval e a + eval e b
eval e (Mul a b) = eval e a * eval e b
eval e (Neg a) = negate (eval e a)

add (Num 0) b = b
add (Num m) (Num n) = Num (m + n)
add a b = Add a b

mul (Num 1) b = b
mul (Num 0) _ = Num 0
mul a b = Mul a b

simp (Add a b) = add (simp a) (simp b)
simp (Mul a b) = mul (simp a) (simp b)
simp (Neg (Neg a)) = simp a
simp (Neg a) = Neg (simp a)
simp e = e

prop_simp e x = eval e (simp x) == eval e x

subst v s (Var w) | v == w = s
subst v s (Add a b) = Add (subst v s a) (subst v s b)
subst v s (Mul a b) = Mul (subst v s a) (subst v s b)
subst v s (Neg a) = Neg (subst v s a)
subst _ _ e = e

prop_subst e v s x = eval e (subst v s x) == eval (\w -> if w == v then eval e s else e w) x

evalK e (Num n) k = k n
evalK e (Var v) k = k (e v)
evalK e (Add a b) k = evalK e a (\x -> evalK e b (\y -> k (x + y)))
evalK e (Mul a b) k = evalK e a (\x -> evalK e b (\y -> k (x * y)))
evalK e (Neg a) k = evalK e a (k . negate)

prop_cps e x = evalK e x id == eval e x

data F = T | V Int | Not F | And F F | Or F F

sem _ T = True
sem e (V i) = e i
sem e (Not a) = not (sem e a)
sem e (And a b) = sem e a && sem e b
sem e (Or a b) = sem e a || sem e b

nnf (Not a) = neg a
nnf (And a b) = And (nnf a) (nnf b)
nnf (Or a b) = Or (nnf a) (nnf b)
nnf a = a

neg (Not a) = nnf a
neg (And a b) = Or (neg a) (neg b)
neg (Or a b) = And (neg a) (neg b)
neg a = Not a

isNnf (Not (V _)) = True
isNnf (Not T) = True
isNnf (Not _) = False
isNnf (And a b) = isNnf a && isNnf b
isNnf (Or a b) = isNnf a && isNnf b
isNnf _ = True

prop_nnf e f = sem e (nnf f) == sem e f
prop_isnnf f = isNnf (nnf f)

distr (And a b) c = And (distr a c) (distr b c)
distr a (And b c) = And (distr a b) (distr a c)
distr a b = Or a b

cnf (And a b) = And (cnf a) (cnf b)
cnf (Or a b) = distr (cnf a) (cnf b)
cnf a = a

prop_cnf e f = sem e (cnf f) == sem e f
