-- The Prelude, with base's meaning on finite values. Definitions are the plainest to reason about, not the fastest.
module Prelude
  ( Bool (..), Maybe (..), Either (..), Ordering (..), Char, String, Int, Integer
  , Eq (..), Ord (..), Enum (..), Bounded (..), Num (..), Real, Integral (..), Show (..)
  , Semigroup (..), Monoid (..), Functor (..), Applicative (..), Monad (..), MonadFail (..)
  , Foldable (foldMap, foldr, foldl, foldr1, foldl1, null, length, elem, maximum, minimum, sum, product)
  , (&&), (||), not, otherwise, maybe, either, fst, snd, curry, uncurry
  , id, const, (.), flip, ($), ($!), seq, asTypeOf, until, error, undefined, (<$>), (=<<)
  , subtract, even, odd, gcd, lcm, (^), fromIntegral
  , map, (++), filter, head, last, tail, init, (!!), reverse, and, or, any, all, concat, concatMap, notElem
  , replicate, take, drop, splitAt, takeWhile, dropWhile, span, break, lookup, zip, zipWith, unzip
    -- Without a meaning:
  , IO, IOError, FilePath, Double, Float, Rational, Word, ShowS, ReadS
  , Fractional ((/), recip, fromRational), RealFrac (properFraction, truncate, round, ceiling, floor)
  , Floating (pi, exp, log, sqrt, (**), logBase, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh)
  , RealFloat (isNaN, isInfinite, isNegativeZero, isDenormalized, atan2, significand, exponent, floatDigits)
  , Read (readsPrec, readList), Traversable (traverse, sequenceA, mapM, sequence), mapM_, sequence_
  , toRational, realToFrac, (^^), showsPrec, showList, shows, showChar, showString, showParen, read, reads, readParen, lex
  , scanl, scanl1, scanr, scanr1, iterate, repeat, cycle, zip3, zipWith3, unzip3, lines, words, unlines, unwords
  , putChar, putStr, putStrLn, print, getChar, getLine, getContents, interact, readFile, writeFile, appendFile
  , readIO, readLn, ioError, userError, errorWithoutStackTrace
  ) where

infixr 9 .
infixl 9 !!
infixr 8 ^
infixl 7 *, `quot`, `rem`, `div`, `mod`
infixl 6 +, -
infixr 6 <>
infixr 5 ++
infix 4 ==, /=, <, <=, >=, >, `elem`, `notElem`
infixl 4 <$>, <$, <*>, *>, <*
infixr 3 &&
infixr 2 ||
infixl 1 >>, >>=
infixr 1 =<<
infixr 0 $, $!, `seq`

-- The logic's own

data Bool = False | True deriving (Eq, Ord, Enum, Bounded, Show)
data Integer deriving (Eq, Show)
data Int deriving (Eq, Show)
data Char deriving (Eq, Show)

foreign import prim "not" not :: Bool -> Bool
foreign import prim "and" (&&) :: Bool -> Bool -> Bool
foreign import prim "or" (||) :: Bool -> Bool -> Bool
foreign import prim "error" error :: String -> a
foreign import prim "undefined" undefined :: a

-- These are for Integer, Int and Char only. Division is Euclidean.
foreign import prim "add" primAdd :: n -> n -> n
foreign import prim "subtract" primSubtract :: n -> n -> n
foreign import prim "multiply" primMultiply :: n -> n -> n
foreign import prim "divide" primDivide :: n -> n -> n
foreign import prim "modulo" primModulo :: n -> n -> n
foreign import prim "negate" primNegate :: n -> n
foreign import prim "less" primLess :: n -> n -> Bool
foreign import prim "atMost" primAtMost :: n -> n -> Bool
foreign import prim "convert" primConvert :: m -> n

-- Basic types

data Ordering = LT | EQ | GT deriving (Eq, Ord, Enum, Bounded, Show)
data Maybe a = Nothing | Just a deriving (Eq, Ord, Show)
data Either a b = Left a | Right b deriving (Eq, Ord, Show)
type String = [Char]

deriving instance Eq a => Eq [a]
deriving instance Ord a => Ord [a]
deriving instance Show a => Show [a]
deriving instance Eq ()
deriving instance Ord ()
deriving instance Enum ()
deriving instance Bounded ()
deriving instance Show ()
deriving instance (Eq a, Eq b) => Eq (a, b)
deriving instance (Ord a, Ord b) => Ord (a, b)
deriving instance (Show a, Show b) => Show (a, b)
deriving instance (Bounded a, Bounded b) => Bounded (a, b)
deriving instance (Eq a, Eq b, Eq c) => Eq (a, b, c)
deriving instance (Ord a, Ord b, Ord c) => Ord (a, b, c)
deriving instance (Show a, Show b, Show c) => Show (a, b, c)
deriving instance (Bounded a, Bounded b, Bounded c) => Bounded (a, b, c)
deriving instance (Eq a, Eq b, Eq c, Eq d) => Eq (a, b, c, d)
deriving instance (Ord a, Ord b, Ord c, Ord d) => Ord (a, b, c, d)
deriving instance (Show a, Show b, Show c, Show d) => Show (a, b, c, d)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e) => Eq (a, b, c, d, e)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e) => Ord (a, b, c, d, e)
deriving instance (Show a, Show b, Show c, Show d, Show e) => Show (a, b, c, d, e)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f) => Eq (a, b, c, d, e, f)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f) => Ord (a, b, c, d, e, f)
deriving instance (Show a, Show b, Show c, Show d, Show e, Show f) => Show (a, b, c, d, e, f)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g) => Eq (a, b, c, d, e, f, g)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g) => Ord (a, b, c, d, e, f, g)
deriving instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g) => Show (a, b, c, d, e, f, g)

otherwise :: Bool
otherwise = True

maybe :: b -> (a -> b) -> Maybe a -> b
maybe fallback _ Nothing = fallback
maybe _ f (Just x) = f x

either :: (a -> c) -> (b -> c) -> Either a b -> c
either f _ (Left x) = f x
either _ g (Right y) = g y

fst :: (a, b) -> a
fst (x, _) = x

snd :: (a, b) -> b
snd (_, y) = y

-- Functions

id :: a -> a
id x = x

const :: a -> b -> a
const x _ = x

asTypeOf :: a -> a -> a
asTypeOf x _ = x

-- The type that a comprehension gives to its generator.
asList :: [a] -> [a]
asList xs = xs

(.) :: (b -> c) -> (a -> b) -> a -> c
(f . g) x = f (g x)

flip :: (a -> b -> c) -> b -> a -> c
flip f y x = f x y

curry :: ((a, b) -> c) -> a -> b -> c
curry f x y = f (x, y)

uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f p = f (fst p) (snd p)

($), ($!) :: (a -> b) -> a -> b
f $ x = f x
f $! x = seq x (f x)

-- It is never inlined, so that its first argument must be shown safe like any other.
seq :: a -> b -> b
seq _ y = y

until :: (a -> Bool) -> (a -> a) -> a -> a
until done step x = if done x then x else until done step (step x)

-- Equality and order

class Eq a where
  (==), (/=) :: a -> a -> Bool
  x == y = not (x /= y)
  x /= y = not (x == y)

class Eq a => Ord a where
  compare :: a -> a -> Ordering
  (<), (<=), (>), (>=) :: a -> a -> Bool
  max, min :: a -> a -> a
  compare x y = if x == y then EQ else if x <= y then LT else GT
  x < y = case compare x y of { LT -> True; _ -> False }
  x <= y = case compare x y of { GT -> False; _ -> True }
  x > y = case compare x y of { GT -> True; _ -> False }
  x >= y = case compare x y of { LT -> False; _ -> True }
  max x y = if x <= y then y else x
  min x y = if x <= y then x else y

instance Ord Integer where
  (<) = primLess
  (<=) = primAtMost
  x > y = primLess y x
  x >= y = primAtMost y x
  compare x y = if x < y then LT else if x == y then EQ else GT

instance Ord Int where
  (<) = primLess
  (<=) = primAtMost
  x > y = primLess y x
  x >= y = primAtMost y x
  compare x y = if x < y then LT else if x == y then EQ else GT

instance Ord Char where
  (<) = primLess
  (<=) = primAtMost
  x > y = primLess y x
  x >= y = primAtMost y x
  compare x y = if x < y then LT else if x == y then EQ else GT

class Show a where
  show :: a -> String

-- Enumerations

class Bounded a where
  minBound, maxBound :: a

instance Bounded Int where
  minBound = -9223372036854775808
  maxBound = 9223372036854775807

instance Bounded Char where
  minBound = '\0'
  maxBound = '\1114111'

class Enum a where
  succ, pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromThen, enumFromTo :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]
  succ x = toEnum (fromEnum x + 1)
  pred x = toEnum (fromEnum x - 1)
  enumFromTo x y = map toEnum [fromEnum x .. fromEnum y]
  enumFromThenTo x y z = map toEnum [fromEnum x, fromEnum y .. fromEnum z]

instance Enum Integer where
  succ x = primAdd x 1
  pred x = primSubtract x 1
  toEnum = primConvert
  fromEnum = primConvert
  enumFromTo x y = if x > y then [] else x : enumFromTo (x + 1) y
  enumFromThenTo x y z
    | if y >= x then x > z else x < z = []
    | otherwise = x : enumFromThenTo y (2 * y - x) z

instance Enum Int where
  succ x = if x == maxBound then error "no successor" else x + 1
  pred x = if x == minBound then error "no predecessor" else x - 1
  toEnum = primConvert
  fromEnum = primConvert
  enumFromTo x y = if x < y then x : enumFromTo (x + 1) y else if x == y then [x] else []
  enumFromThenTo x y z = map fromInteger [toInteger x, toInteger y .. toInteger z]

instance Enum Char where
  toEnum n = if 0 <= n && n <= 1114111 then primConvert n else error "no such character"
  fromEnum = primConvert
  enumFrom x = [x .. maxBound]

-- Numbers

class Num a where
  (+), (-), (*) :: a -> a -> a
  negate, abs, signum :: a -> a
  fromInteger :: Integer -> a
  x - y = x + negate y
  negate x = 0 - x

class (Num a, Ord a) => Real a

class (Real a, Enum a) => Integral a where
  quot, rem, div, mod :: a -> a -> a
  quotRem, divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer
  quot x y = fst (quotRem x y)
  rem x y = snd (quotRem x y)
  div x y = fst (divMod x y)
  mod x y = snd (divMod x y)
  divMod x y = case quotRem x y of
    (q, r) -> if signum r == negate (signum y) then (q - 1, r + y) else (q, r)

instance Num Integer where
  (+) = primAdd
  (-) = primSubtract
  (*) = primMultiply
  negate = primNegate
  fromInteger = primConvert
  abs x = if x < 0 then negate x else x
  signum x = if x < 0 then -1 else if x == 0 then 0 else 1

instance Real Integer

instance Integral Integer where
  toInteger = primConvert
  div x y
    | y > 0 = primDivide x y
    | y == 0 = error "divide by zero"
    | primModulo x y == 0 = primDivide x y
    | otherwise = primDivide x y - 1
  mod x y
    | y > 0 = primModulo x y
    | y == 0 = error "divide by zero"
    | primModulo x y == 0 = 0
    | otherwise = primModulo x y + y
  quot x y
    | y == 0 = error "divide by zero"
    | x >= 0 || primModulo x y == 0 = primDivide x y
    | y > 0 = primDivide x y + 1
    | otherwise = primDivide x y - 1
  rem x y
    | y == 0 = error "divide by zero"
    | x >= 0 || primModulo x y == 0 = primModulo x y
    | y > 0 = primModulo x y - y
    | otherwise = primModulo x y + y
  quotRem x y = (quot x y, rem x y)
  divMod x y = (div x y, mod x y)

instance Num Int where
  (+) = primAdd
  (-) = primSubtract
  (*) = primMultiply
  negate = primNegate
  fromInteger = primConvert
  abs x = if x < 0 then negate x else x
  signum x = if x < 0 then -1 else if x == 0 then 0 else 1

instance Real Int

instance Integral Int where
  toInteger = primConvert
  div x y
    | y > 0 = primDivide x y
    | y == 0 = error "divide by zero"
    | x == minBound && y == -1 = error "arithmetic overflow"
    | primModulo x y == 0 = primDivide x y
    | otherwise = primDivide x y - 1
  mod x y
    | y > 0 = primModulo x y
    | y == 0 = error "divide by zero"
    | primModulo x y == 0 = 0
    | otherwise = primModulo x y + y
  quot x y
    | y == 0 = error "divide by zero"
    | x == minBound && y == -1 = error "arithmetic overflow"
    | x >= 0 || primModulo x y == 0 = primDivide x y
    | y > 0 = primDivide x y + 1
    | otherwise = primDivide x y - 1
  rem x y
    | y == 0 = error "divide by zero"
    | x >= 0 || primModulo x y == 0 = primModulo x y
    | y > 0 = primModulo x y - y
    | otherwise = primModulo x y + y
  quotRem x y = (quot x y, rem x y)
  divMod x y = (div x y, mod x y)

fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral x = fromInteger (toInteger x)

subtract :: Num a => a -> a -> a
subtract x y = y - x

even, odd :: Integral a => a -> Bool
even n = mod n 2 == 0
odd n = not (even n)

gcd, lcm :: Integral a => a -> a -> a
gcd x y = euclid (abs x) (abs y)
  where euclid a b = if b == 0 then a else euclid b (rem a b)
lcm x y = if y == 0 || x == 0 then 0 else abs (quot x (gcd x y) * y)

(^) :: (Num a, Integral b) => a -> b -> a
x ^ n
  | n < 0 = error "negative exponent"
  | n == 0 = 1
  | otherwise = x * x ^ (n - 1)

-- Monoids

class Semigroup a where
  (<>) :: a -> a -> a

class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mconcat :: [a] -> a
  mappend = (<>)
  mconcat xs = foldr mappend mempty xs

instance Semigroup [a] where
  (<>) = (++)

instance Monoid [a] where
  mempty = []

instance Semigroup Ordering where
  EQ <> later = later
  first <> _ = first

instance Monoid Ordering where
  mempty = EQ

instance Semigroup a => Semigroup (Maybe a) where
  Nothing <> m = m
  m <> Nothing = m
  Just x <> Just y = Just (x <> y)

instance Semigroup a => Monoid (Maybe a) where
  mempty = Nothing

-- Functors and monads

class Functor f where
  fmap :: (a -> b) -> f a -> f b
  (<$) :: a -> f b -> f a
  x <$ m = fmap (const x) m

class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  (*>) :: f a -> f b -> f b
  (<*) :: f a -> f b -> f a
  m *> n = (id <$ m) <*> n
  m <* n = fmap const m <*> n

class Applicative m => Monad m where
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  return :: a -> m a
  m >> n = m >>= \_ -> n
  return = pure

class Monad m => MonadFail m where
  fail :: String -> m a

(<$>) :: Functor f => (a -> b) -> f a -> f b
(<$>) = fmap

(=<<) :: Monad m => (a -> m b) -> m a -> m b
f =<< m = m >>= f

instance Functor [] where
  fmap = map

instance Applicative [] where
  pure x = [x]
  fs <*> xs = concatMap (\f -> map f xs) fs

instance Monad [] where
  xs >>= f = concatMap f xs

instance MonadFail [] where
  fail _ = []

instance Functor Maybe where
  fmap _ Nothing = Nothing
  fmap f (Just x) = Just (f x)

instance Applicative Maybe where
  pure = Just
  Nothing <*> _ = Nothing
  Just f <*> m = fmap f m

instance Monad Maybe where
  Nothing >>= _ = Nothing
  Just x >>= f = f x

instance MonadFail Maybe where
  fail _ = Nothing

instance Functor (Either e) where
  fmap _ (Left e) = Left e
  fmap f (Right x) = Right (f x)

instance Applicative (Either e) where
  pure = Right
  Left e <*> _ = Left e
  Right f <*> m = fmap f m

instance Monad (Either e) where
  Left e >>= _ = Left e
  Right x >>= f = f x

instance Functor ((,) a) where
  fmap f (x, y) = (x, f y)

instance Functor ((->) r) where
  fmap = (.)

-- Folds

-- The methods after `product` are functions in base. They are here so that lists have them by plain recursion.
class Foldable t where
  foldMap :: Monoid m => (a -> m) -> t a -> m
  foldr :: (a -> b -> b) -> b -> t a -> b
  foldl :: (b -> a -> b) -> b -> t a -> b
  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum, minimum :: Ord a => t a -> a
  sum, product :: Num a => t a -> a
  and, or :: t Bool -> Bool
  any, all :: (a -> Bool) -> t a -> Bool
  concat :: t [a] -> [a]
  concatMap :: (a -> [b]) -> t a -> [b]
  foldMap f t = foldr (\x rest -> mappend (f x) rest) mempty t
  foldr f z t = foldr f z (foldMap (\x -> [x]) t)
  foldl f z t = foldl f z (toList t)
  foldr1 f t = foldr1 f (toList t)
  foldl1 f t = foldl1 f (toList t)
  toList t = foldr (:) [] t
  null t = null (toList t)
  length t = length (toList t)
  elem x t = elem x (toList t)
  maximum t = maximum (toList t)
  minimum t = minimum (toList t)
  sum t = sum (toList t)
  product t = product (toList t)
  and t = and (toList t)
  or t = or (toList t)
  any p t = any p (toList t)
  all p t = all p (toList t)
  concat t = concat (toList t)
  concatMap f t = concatMap f (toList t)

instance Foldable [] where
  foldr _ z [] = z
  foldr f z (x : xs) = f x (foldr f z xs)
  foldl _ z [] = z
  foldl f z (x : xs) = foldl f (f z x) xs
  foldr1 _ [x] = x
  foldr1 f (x : xs) = f x (foldr1 f xs)
  foldl1 f (x : xs) = foldl f x xs
  toList xs = xs
  null [] = True
  null (_ : _) = False
  length [] = 0
  length (_ : xs) = 1 + length xs
  elem _ [] = False
  elem x (y : ys) = x == y || elem x ys
  maximum (x : xs) = foldl max x xs
  minimum (x : xs) = foldl min x xs
  -- These two associate to the left, which shows where a user's instance of Num is not lawful.
  sum xs = foldl (+) 0 xs
  product xs = foldl (*) 1 xs
  and [] = True
  and (x : xs) = x && and xs
  or [] = False
  or (x : xs) = x || or xs
  any _ [] = False
  any p (x : xs) = p x || any p xs
  all _ [] = True
  all p (x : xs) = p x && all p xs
  concat [] = []
  concat (xs : xss) = xs ++ concat xss
  concatMap _ [] = []
  concatMap f (x : xs) = f x ++ concatMap f xs

instance Foldable Maybe where
  foldr _ z Nothing = z
  foldr f z (Just x) = f x z

notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem x t = not (elem x t)

-- Lists

map :: (a -> b) -> [a] -> [b]
map _ [] = []
map f (x : xs) = f x : map f xs

(++) :: [a] -> [a] -> [a]
[] ++ ys = ys
(x : xs) ++ ys = x : (xs ++ ys)

filter :: (a -> Bool) -> [a] -> [a]
filter _ [] = []
filter p (x : xs) = if p x then x : filter p xs else filter p xs

head, last :: [a] -> a
head (x : _) = x
last [x] = x
last (_ : xs) = last xs

tail, init, reverse :: [a] -> [a]
tail (_ : xs) = xs
init [_] = []
init (x : xs) = x : init xs
reverse [] = []
reverse (x : xs) = reverse xs ++ [x]

(!!) :: [a] -> Int -> a
_ !! n | n < 0 = error "negative index"
(x : xs) !! n = if n == 0 then x else xs !! (n - 1)

replicate :: Int -> a -> [a]
replicate n x = if n <= 0 then [] else x : replicate (n - 1) x

take, drop :: Int -> [a] -> [a]
take n _ | n <= 0 = []
take _ [] = []
take n (x : xs) = x : take (n - 1) xs
drop n xs | n <= 0 = xs
drop _ [] = []
drop n (_ : xs) = drop (n - 1) xs

splitAt :: Int -> [a] -> ([a], [a])
splitAt n xs = (take n xs, drop n xs)

takeWhile, dropWhile :: (a -> Bool) -> [a] -> [a]
takeWhile _ [] = []
takeWhile p (x : xs) = if p x then x : takeWhile p xs else []
dropWhile _ [] = []
dropWhile p (x : xs) = if p x then dropWhile p xs else x : xs

span, break :: (a -> Bool) -> [a] -> ([a], [a])
span p xs = (takeWhile p xs, dropWhile p xs)
break p xs = span (\x -> not (p x)) xs

lookup :: Eq k => k -> [(k, v)] -> Maybe v
lookup _ [] = Nothing
lookup key ((k, v) : rest) = if key == k then Just v else lookup key rest

zip :: [a] -> [b] -> [(a, b)]
zip (x : xs) (y : ys) = (x, y) : zip xs ys
zip _ _ = []

zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith f (x : xs) (y : ys) = f x y : zipWith f xs ys
zipWith _ _ _ = []

unzip :: [(a, b)] -> ([a], [b])
unzip pairs = (map fst pairs, map snd pairs)
