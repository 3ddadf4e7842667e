-- Arithmetic from nothing. Every law below is proved from these equations alone.
module Numbers where

import Prelude ()
import Zeno

data Nat = Zero | Succ Nat

infixl 6 +, -
infixl 7 *
infix 4 ==, <=

(+), (-), (*) :: Nat -> Nat -> Nat
Zero + m = m
Succ n + m = Succ (n + m)

Succ n - Succ m = n - m
n - _ = n

Zero * _ = Zero
Succ n * m = m + n * m

(==), (<=) :: Nat -> Nat -> Bool
Zero == Zero = True
Succ n == Succ m = n == m
_ == _ = False

Zero <= _ = True
Succ _ <= Zero = False
Succ n <= Succ m = n <= m

half :: Nat -> Nat
half (Succ (Succ n)) = Succ (half n)
half _ = Zero

prop_plus_comm n m = prove (n + m :=: m + n)

prop_distribute n m k = prove (n * (m + k) :=: n * m + n * k)

prop_half_double n = prove (half (n + n) :=: n)

prop_le_trans n m k = givenBool (n <= m) $ givenBool (m <= k) $ proveBool (n <= k)

-- False: subtraction stops at zero. Give it the premise m <= n and it is proved.
prop_minus_plus n m = prove ((n - m) + m :=: n)
