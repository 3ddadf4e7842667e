-- What is hard to export: reserved names, odd types, wrapping numbers and odd recursion.
module Awkward where
import Test.QuickCheck
import Data.Word
import Data.Char
import Data.List
data Rose a = Rose a [Rose a]
data Even = Stop | Odd Odd deriving Eq
data Odd = Even Even deriving Eq
data Tag a = Tag Int
data Ord' = Z | S Ord' | Lim (Integer -> Ord')
data Day = Mo | Tu | We | Th | Fr | Sa | Su deriving (Eq, Ord, Show)
data E = N Integer | A E E | M E E | Ng E | V | W deriving Eq
class Shape s where { area :: s -> Integer }
data Sq = Sq Integer
instance Shape Sq where area (Sq n) = n * n
lemma, end :: [a] -> [a]
lemma [] = []
lemma (set : fun) = set : lemma fun
end o = lemma o
refl x = x
(<+>) :: Integer -> Integer -> Integer
a <+> b = a + b + 1
größe :: Rose a -> Integer
größe (Rose _ ts) = 1 + sum (map größe ts)
mirror (Rose a ts) = Rose a (reverse (map mirror ts))
ev Stop = True
ev (Odd o) = not (od o)
od (Even e) = not (ev e)
plusO Z y = y
plusO (S x) y = S (plusO x y)
plusO (Lim f) y = Lim (\n -> plusO (f n) y)
isZ Z = True
isZ _ = False
swap7 (a,b,c,d,e,f,g) = (g,f,e,d,c,b,a)
total xs = go 0 xs where { go acc [] = acc; go acc (y:ys) = go (acc + y) ys }
lazy :: Integer -> Integer
lazy n = let r = lazy (n - 1) in if n <= 0 then 0 else r + 1
collatz :: Integer -> Integer
collatz n | n <= 1 = 0 | even n = 1 + collatz (div n 2) | otherwise = 1 + collatz (3 * n + 1)
next Mo = Tu
next Tu = We
next We = Th
next Th = Fr
next Fr = Sa
next Sa = Su
next Su = Mo
phantom :: Tag a -> Bool
phantom (Tag n) = null ([] `asTypeOf` [Tag n])
allpos [] = True
allpos (x:xs) = x > (0::Integer) && allpos xs
prop_names theorem = end theorem == refl (theorem :: [Bool])
prop_op a b = a <+> b == b <+> a
prop_size t = größe (t :: Rose Bool) >= 1
prop_ev e = ev e
prop_ord x y = isZ (plusO x y) == (isZ x && isZ y)
prop_wide t = swap7 (swap7 t) == (t :: (Bool,Bool,Bool,Bool,Integer,Bool,()))
prop_total xs = total xs == sum (xs :: [Integer])
prop_int a b c = a * (b + c) == c * a + a * (b :: Int)
prop_intlen xs ys = length (xs ++ ys) == length ys + length (xs :: [Bool])
prop_word a = (a :: Word8) + 255 == a - 1
prop_word2 a = (a :: Word8) <= 255
prop_word3 a = (a :: Word8) < 100 ==> a + 100 > a
prop_word4 a = fromIntegral (a :: Word8) < (256 :: Int)
prop_word5 a b = (a + b == a + 3) == (b == (3 :: Word8))
prop_intdiv a = a >= 0 ==> div a 2 <= (a :: Int)
prop_divmod a b = b /= 0 ==> div a b * b + mod a b == (a :: Integer)
prop_quot a = quot a 3 * 3 + rem a 3 == (a :: Integer)
prop_parity a = even (a * 2 + 4 :: Integer)
prop_square s = area (s :: Sq) >= 0
prop_char c = isDigit c ==> not (isUpper c && ord c < 60 && False)
prop_char2 c = c == 'a' ==> ord c == 97
prop_day d = next d /= d
prop_dayord a b = (a :: Day) <= b || b <= a
prop_eq e = e == (e :: E)
prop_phantom t = phantom t
prop_head x xs = head (x : xs) == (x :: Bool)
prop_last xs = not (null xs) ==> last (xs ++ xs) == last (xs :: [Bool])
prop_lawful :: Ord a => a -> [a] -> Bool
prop_lawful x xs = elem x (insert x xs)
prop_occurs x xs = xs /= (x : xs :: [Bool])
prop_all xs ys = allpos (xs ++ ys) == (allpos xs && allpos ys)
prop_fun f xs = map (f . id) xs == (map f (xs :: [Bool]) :: [Bool])
prop_seq a b = seq (a :: Bool) b == (b :: Bool)
prop_zero = null (reverse [])
prop_string = length "abc" == 3
prop_collatz n = collatz n >= 0
prop_lazy2 n = lazy n >= 0
